/* FLINT on products, gcds and factors. INPUT has a modulus or 0, and then a polynomial on each line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#if __FLINT_RELEASE >= 30000
#include <flint/qqbar.h>
#endif

#include "timing.h"

#define P ((1UL << 61) - 1)
#define IS(name) (strcmp(work, name) == 0)

static const char *work, *names[] = {"x", "a", "b", "c", "d", "e", "f", "g", "h"};
static fmpz_t p;
static fmpz_poly_t z[2];
static nmod_poly_t w[2];
static fmpz_mod_ctx_t big;
static fmpz_mod_poly_t m[2];
static fmpz_mpoly_ctx_t ring;
static fmpz_mpoly_t s[2];

static ulong at3(const fmpz_poly_t h) { return fmpz_poly_evaluate_mod(h, 3, P); }

static ulong in_words(int check) {
  ulong sum = 0;
  nmod_poly_t h;
  nmod_poly_init(h, fmpz_get_ui(p));
  if (IS("product")) TIMED(nmod_poly_mul(h, w[0], w[1]));
  if (IS("gcd")) TIMED(nmod_poly_gcd(h, w[0], w[1]));
  if (IS("resultant")) TIMED(sum = nmod_poly_resultant(w[0], w[1]));
  if (IS("factor")) {
    nmod_poly_factor_t all;
    nmod_poly_factor_init(all);
    TIMED(nmod_poly_factor(all, w[0]));
    for (slong i = 0; i < all->num; i++) sum += all->exp[i] * all->p[i].length * all->p[i].length;
    nmod_poly_factor_clear(all);
  }
  for (slong k = h->length - 1; check && k >= 0; k--) sum = (3 * sum + h->coeffs[k]) % P;
  nmod_poly_clear(h);
  return sum;
}

static ulong over_integers(int check) {
  ulong sum = 0;
  fmpz_poly_t h;
  fmpz_poly_init(h);
  if (!fmpz_is_zero(p)) {
    fmpz_mod_poly_t product;
    fmpz_mod_poly_init(product, big);
    TIMED(fmpz_mod_poly_mul(product, m[0], m[1], big));
    if (check) fmpz_mod_poly_get_fmpz_poly(h, product, big);
    fmpz_mod_poly_clear(product, big);
  } else if (IS("product")) {
    TIMED(fmpz_poly_mul(h, z[0], z[1]));
  } else if (IS("gcd")) {
    TIMED(fmpz_poly_gcd(h, z[0], z[1]));
    fmpz_poly_primitive_part(h, h);
  } else if (IS("from-newton") || IS("to-newton")) {
    fmpz_poly_set(h, z[0]);
    TIMED((IS("to-newton") ? _fmpz_poly_monomial_to_newton : _fmpz_poly_newton_to_monomial)(h->coeffs, z[1]->coeffs, h->length));
  } else if (IS("factor")) {
    fmpz_poly_factor_t all;
    fmpz_poly_factor_init(all);
    TIMED(fmpz_poly_factor(all, z[0]));
    for (slong i = 0; i < all->num; i++) sum += all->exp[i] * all->p[i].length * all->p[i].length;
    fmpz_poly_factor_clear(all);
  } else {
#if __FLINT_RELEASE >= 30000
    qqbar_t total;
    qqbar_init(total);
    qqbar_ptr roots[2];
    for (int i = 0; i < 2; i++) qqbar_roots_fmpz_poly(roots[i] = _qqbar_vec_init(z[i]->length - 1), z[i], 0);
    TIMED(qqbar_add(total, roots[0], roots[1]));
    fmpz_poly_set(h, QQBAR_POLY(total));
    for (int i = 0; i < 2; i++) _qqbar_vec_clear(roots[i], z[i]->length - 1);
    qqbar_clear(total);
#else
    exit(puts("failure not in this version") < 0);
#endif
  }
  if (check) sum += at3(h);
  fmpz_poly_clear(h);
  return sum;
}

/* A polynomial counts by the square of its value at 2, 3, 4, ..., since a gcd has no sign. */
static ulong sparse(int check) {
  ulong sum = 0;
  fmpz_mpoly_t h;
  fmpz_mpoly_init(h, ring);
  if (IS("sparse-gcd")) TIMED(fmpz_mpoly_gcd(h, s[0], s[1], ring));
  if (IS("sparse-resultant")) TIMED(fmpz_mpoly_resultant(h, s[0], s[1], 0, ring));
  if (IS("sparse-factor")) {
    fmpz_mpoly_factor_t all;
    fmpz_mpoly_factor_init(all, ring);
    TIMED(fmpz_mpoly_factor(all, s[0], ring));
    for (slong i = 0; i < all->num; i++) sum += all->poly[i].length * all->poly[i].length;
    fmpz_mpoly_factor_clear(all, ring);
  } else if (check) {
    ulong point[] = {2, 3, 4, 5, 6, 7, 8, 9, 10};
    nmod_t mod;
    nmod_init(&mod, P);
    sum = fmpz_mpoly_evaluate_all_nmod(h, point, ring, mod);
    sum = nmod_mul(sum, sum, mod);
  }
  fmpz_mpoly_clear(h, ring);
  return sum;
}

int main(void) {
  work = getenv("WORK");
  FILE *file = fopen(getenv("INPUT"), "r");
  char *line = NULL;
  size_t size;
  if (getline(&line, &size, file) < 0) return 1;
  fmpz_set_str(p, line, 10);
  int is_sparse = strncmp(work, "sparse", 6) == 0, is_word = !fmpz_is_zero(p) && fmpz_bits(p) < 64;
  fmpz_mpoly_ctx_init(ring, atoi(getenv("VARIABLES")), ORD_LEX);
  if (!fmpz_is_zero(p)) fmpz_mod_ctx_init(big, p);
  for (int i = 0; i < 2 && getline(&line, &size, file) > 0; i++) {
    line[strcspn(line, "\n")] = 0;
    if (is_sparse) {
      fmpz_mpoly_init(s[i], ring);
      if (fmpz_mpoly_set_str_pretty(s[i], line, names, ring)) return 1;
      continue;
    }
    fmpz_t c = {0};
    slong k = 0;
    fmpz_poly_init(z[i]);
    for (char *item = strtok(line, "[,]"); item; item = strtok(NULL, "[,]")) {
      fmpz_set_str(c, item, 10);
      fmpz_poly_set_coeff_fmpz(z[i], k++, c);
    }
    if (is_word) {
      nmod_poly_init(w[i], fmpz_get_ui(p));
      fmpz_poly_get_nmod_poly(w[i], z[i]);
    } else if (!fmpz_is_zero(p)) {
      fmpz_mod_poly_init(m[i], big);
      fmpz_mod_poly_set_fmpz_poly(m[i], z[i], big);
    }
  }
  flint_set_num_threads(sysconf(_SC_NPROCESSORS_ONLN));
  return measure(is_sparse ? sparse : is_word ? in_words : over_integers, flint_get_num_threads());
}
