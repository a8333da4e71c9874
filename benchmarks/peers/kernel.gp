\\ Products, gcds, factors and determinants. INPUT has a modulus or 0, and then a polynomial on each line.

names = [x, a, b, c, d, e, f, g, h];
work = getenv("WORK");
given = readvec(getenv("INPUT"));
p = given[1];
given = [if(type(v) == "t_VEC", Polrev(v), v) * if(p, Mod(1, p), 1) | v <- given[^1]];
F = given[1];
G = given[#given];

at3(u) = { my(sum = Mod(0, P)); foreach(Vec(lift(u)), k, sum = 3 * sum + k); sum; }
normal(u) = if(p, u / pollead(u), u / content(u) * sign(pollead(u)));
squared(u) = Mod(substvec(u, names, [2..10]), P)^2;
terms(u) = if(type(u) == "t_POL", vecsum([terms(v) | v <- Vec(u)]), u != 0);
degrees(all) = sum(i = 1, #all~, all[i, 2] * (poldegree(all[i, 1]) + 1)^2);

\\ Of three polynomials of one degree in the variables x and a, with b and c for the second point.
dixon(all) = {
  my(m = poldegree(all[1], x), rows = [all, subst(all, x, b), substvec(all, [x, a], [b, c])]);
  my(delta = matdet(Mat(rows~)) / (x - b) / (a - c), at = (u, i, v, j, w) -> polcoef(polcoef(u, i, v), j, w));
  matrix(2 * m^2, 2 * m^2, i, j, at(at(delta, (i - 1) % m, x, (i - 1) \ m, a), (j - 1) \ m, b, (j - 1) % m, c));
}
ratio(u) = Mod(substvec(u, names, [2..10]), P) / substvec(u, names, [3..11]);

\\ Over a number field, the last line is the minimal polynomial of a.
{
if(work == "product", timed(() -> F * G, at3),
   work == "gcd", timed(() -> gcd(F, G), u -> at3(normal(u))),
   work == "resultant", timed(() -> polresultant(F, G), at3),
   work == "factor", timed(() -> factor(F), degrees),
   work == "sum", timed(() -> factor(polresultant(subst(F, x, a), subst(G, x, x - a), a))[1, 1], u -> at3(normal(u))),
   work == "sparse-resultant", timed(() -> polresultant(F, G, x), squared),
   work == "sparse-factor", timed(() -> factor(F), all -> vecsum([terms(u)^2 | u <- all[, 1]])),
   work == "sparse-determinant", n = sqrtint(#given); M = matrix(n, n, i, j, given[(i - 1) * n + j]);
     timed(() -> matdet(M), squared),
   work == "field-resultant", U = F * Mod(1, G); V = given[2] * Mod(1, G);
     timed(() -> polresultant(U, V, x), u -> squared(lift(u))),
   work == "real-roots", timed(() -> polrootsreal(F), u -> #u),
   work == "patch", M = dixon(given); timed(() -> matdet(M), ratio));
}
quit;
