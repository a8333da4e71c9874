\\ PARI/GP on the polynomial in INPUT: its roots inside REGION, or its stable ranges of k.

\\ A rounded root this near to the boundary is taken to be on it.
inside(roots) = #select(z -> if(getenv("REGION") == "disc", abs(z) - 1, real(z)) < -1e-12, roots);

\\ A call that passes LIMIT seconds ends the run.
roots(F) = {
  my(limit = eval(getenv("LIMIT")), result = alarm(limit, polroots(F)));
  if(type(result) == "t_ERROR", print("failure stopped after ", limit, " s"); quit);
  result;
}

hurwitz(F) = {
  my(n = poldegree(F));
  matdet(matrix(n - 1, n - 1, i, j, polcoef(F, n - 2 * j + i, 'x)));
}

\\ The same up to its sign, and far faster: the resultant of the even and the odd part.
halves(F) = {
  my(part = from -> Polrev(vector((poldegree(F) - from) \ 2 + 1, j, polcoef(F, from + 2 * j - 2, 'x))));
  polresultant(part(0), part(1), 'x);
}

\\ Not timed: the ends of the stable stretches, with one verdict from rounded roots in each.
breaks(F, found) = {
  my(cuts = vecsort(concat([Vec(found), Vec(polrootsreal(pollead(F) * polcoef(F, 0, 'x)))])));
  my(ends = concat([[cuts[1] - 1], cuts, [cuts[#cuts] + 1]]));
  my(stable = vector(#cuts + 1, i, vecmax(real(polroots(subst(F, 'k, (ends[i] + ends[i + 1]) / 2)))) < 0));
  sum(i = 1, #cuts, if(stable[i] || stable[i + 1], 1 + floor(997 * abs(cuts[i]) + 0.31)));
}

{
  if(getenv("WORK") != "counts",
    my(F = read(getenv("INPUT")), determinant = if(getenv("WORK") == "halves", halves, hurwitz));
    timed(() -> polrootsreal(determinant(F)), found -> breaks(F, found)),
    default(realprecision, 16);
    my(F = Polrev(readvec(getenv("INPUT"))));
    timed(() -> roots(F), inside));
}
quit
