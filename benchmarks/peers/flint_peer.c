/* FLINT's side of the benchmarks. Reads WORK, INPUT and BATCH_MS from the environment. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>

#include "timing.h"

#define MAX_LENGTH 100000
#define POINT 3

static nmod_t mod;
static slong n;
static int integral = 1;
/* The nodes, F, G and the constant 1, in each type. */
static fmpq *q[3];
static fmpz *z[4];
static ulong *w[3], *triangle;
static fmpq_poly_t fq, gq;
static fmpz_poly_t fz, gz;

static ulong residue(const fmpq_t x) {
  return nmod_div(fmpz_fdiv_ui(fmpq_numref(x), mod.n), fmpz_fdiv_ui(fmpq_denref(x), mod.n), mod);
}

static ulong weigh(ulong sum, ulong position, ulong value) {
  return nmod_add(sum, nmod_mul(position, value, mod), mod);
}

/* The entry (p, q), q <= p, of a triangle, and the one that stands at a position of the matrix. */
#define AT(p, q) ((p) * ((p) + 1) / 2 + (q))
static slong in_triangle(slong position) {
  slong p = n - 1 - position / n, q = n - 1 - position % n;
  return p >= q ? AT(p, q) : AT(q, p);
}

/* e(p-1,q) = a_p b_q - a_q b_p + e(p,q-1) + (l_q - l_p) e(p,q), over fmpz or fmpq. */
#define BEZOUT(T)                                                          \
  static T *bezout_##T(const T *l, const T *a, const T *b) {               \
    T *e = _##T##_vec_init(AT(n, 0));                                      \
    T##_t gap, bracket;                                                    \
    T##_init(gap);                                                         \
    T##_init(bracket);                                                     \
    for (slong p = n; p >= 1; p--)                                         \
      for (slong k = 0; k < p; k++) {                                      \
        T *entry = e + AT(p - 1, k);                                       \
        T##_mul(bracket, a + p, b + k);                                    \
        T##_submul(bracket, a + k, b + p);                                 \
        if (p < n && k > 0) T##_add(entry, e + AT(p, k - 1), bracket);     \
        else T##_set(entry, bracket);                                      \
        if (p < n) {                                                       \
          T##_sub(gap, l + k, l + p);                                      \
          T##_addmul(entry, gap, e + AT(p, k));                            \
        }                                                                  \
      }                                                                    \
    T##_clear(gap);                                                        \
    T##_clear(bracket);                                                    \
    return e;                                                              \
  }
BEZOUT(fmpz)
BEZOUT(fmpq)

static ulong bezout(int check) {
  ulong sum = 0;
  if (integral) {
    fmpz *e;
    TIMED(e = bezout_fmpz(z[0], z[1], z[2]));
    for (slong i = 0; check && i < n * n; i++) sum = weigh(sum, i + 1, fmpz_fdiv_ui(e + in_triangle(i), mod.n));
    _fmpz_vec_clear(e, AT(n, 0));
  } else {
    fmpq *e;
    TIMED(e = bezout_fmpq(q[0], q[1], q[2]));
    for (slong i = 0; check && i < n * n; i++) sum = weigh(sum, i + 1, residue(e + in_triangle(i)));
    _fmpq_vec_clear(e, AT(n, 0));
  }
  return sum;
}

static void bezout_nmod(const ulong *l, const ulong *a, const ulong *b, nmod_t m) {
  for (slong p = n; p >= 1; p--) {
    ulong *row = triangle + AT(p - 1, 0), *above = triangle + AT(p, 0);
    _nmod_vec_scalar_mul_nmod(row, b, p, a[p], m);
    _nmod_vec_scalar_addmul_nmod(row, a, p, nmod_neg(b[p], m), m);
    if (p == n) continue;
    _nmod_vec_add(row + 1, row + 1, above, p - 1, m);
    for (slong k = 0; k < p; k++) NMOD_ADDMUL(row[k], nmod_sub(l[k], l[p], m), above[k], m);
  }
}

/* The triangle is allocated once, so that the kernel's page faults are not FLINT's time. */
static ulong bezout_prime(int check) {
  ulong sum = 0;
  if (!triangle) triangle = _nmod_vec_init(AT(n, 0));
  TIMED(bezout_nmod(w[0], w[1], w[2], mod));
  for (slong i = 0; check && i < n * n; i++) sum = weigh(sum, i + 1, triangle[in_triangle(i)]);
  return sum;
}

static void bezout_matrix(fmpz_mat_t matrix, const fmpz *g) {
  fmpz *e = bezout_fmpz(z[0], z[1], g);
  fmpz_mat_init(matrix, n, n);
  for (slong i = 0; i < n * n; i++) fmpz_set(fmpz_mat_entry(matrix, i / n, i % n), e + in_triangle(i));
  _fmpz_vec_clear(e, AT(n, 0));
}

/* Barnett's formula; only the solve is timed. */
static ulong confederate(int check) {
  ulong sum = 0;
  fmpz_mat_t one, g;
  fmpq_mat_t x;
  bezout_matrix(one, z[3]);
  bezout_matrix(g, z[2]);
  fmpq_mat_init(x, n, n);
  TIMED(fmpq_mat_solve_fmpz_mat(x, one, g));
  for (slong i = 0; check && i < n * n; i++) sum = weigh(sum, i + 1, residue(fmpq_mat_entry(x, i / n, i % n)));
  fmpz_mat_clear(one);
  fmpz_mat_clear(g);
  fmpq_mat_clear(x);
  return sum;
}

static ulong resultant(int check) {
  fmpq_t value;
  fmpq_init(value);
  if (integral) TIMED(fmpz_poly_resultant(fmpq_numref(value), fz, gz));
  else TIMED(fmpq_poly_resultant(value, fq, gq));
  ulong sum = check ? residue(value) : 0;
  fmpq_clear(value);
  return sum;
}

static ulong discriminant(int check) {
  fmpq_t value;
  fmpq_init(value);
  TIMED(fmpz_poly_discriminant(fmpq_numref(value), fz));
  ulong sum = check ? residue(value) : 0;
  fmpq_clear(value);
  return sum;
}

static ulong gcd(int check) {
  fmpz_poly_t h;
  fmpz_poly_init(h);
  TIMED(fmpz_poly_gcd(h, fz, gz));
  ulong sum = !check ? 0 : nmod_div(fmpz_poly_evaluate_mod(h, POINT, mod.n), fmpz_fdiv_ui(fmpz_poly_lead(h), mod.n), mod);
  fmpz_poly_clear(h);
  return sum;
}

static void read_input(const char *path) {
  FILE *file = fopen(path, "r");
  char *line = NULL;
  size_t room = 0;
  fmpq_poly_init(fq), fmpq_poly_init(gq), fmpz_poly_init(fz), fmpz_poly_init(gz);
  for (int list = 0; list < 3; list++) {
    if (!file || getline(&line, &room, file) < 0) perror(path), exit(1);
    q[list] = _fmpq_vec_init(MAX_LENGTH);
    z[list] = _fmpz_vec_init(MAX_LENGTH);
    w[list] = flint_calloc(MAX_LENGTH, sizeof(ulong));
    slong k = 0;
    for (char *item = strtok(line, "[], \n"); item; item = strtok(NULL, "[], \n"), k++) {
      if (k == MAX_LENGTH || fmpq_set_str(q[list] + k, item, 10)) fputs("bad input\n", stderr), exit(1);
      integral &= fmpz_is_one(fmpq_denref(q[list] + k));
      fmpz_set(z[list] + k, fmpq_numref(q[list] + k));
      w[list][k] = residue(q[list] + k);
      if (list > 0) fmpq_poly_set_coeff_fmpq(list == 1 ? fq : gq, k, q[list] + k);
    }
  }
  z[3] = _fmpz_vec_init(MAX_LENGTH);
  fmpz_one(z[3]);
  fmpq_poly_get_numerator(fz, fq);
  fmpq_poly_get_numerator(gz, gq);
  n = fmpq_poly_degree(fq);
}

int main(void) {
  const struct { const char *name; ulong (*run)(int); } works[] = {
      {"bezout", bezout}, {"bezout-prime", bezout_prime}, {"confederate", confederate},
      {"resultant", resultant}, {"numeric-discriminant", discriminant}, {"gcd", gcd}};
  nmod_init(&mod, (UWORD(1) << 61) - 1);
  read_input(getenv("INPUT"));
  flint_set_num_threads(sysconf(_SC_NPROCESSORS_ONLN));
  for (size_t i = 0; i < sizeof works / sizeof *works; i++) {
    if (!strcmp(works[i].name, getenv("WORK"))) return measure(works[i].run, flint_get_num_threads());
  }
  fputs("unknown work\n", stderr);
  return 1;
}
