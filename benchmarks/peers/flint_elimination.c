/* FLINT on two polynomials in x, y and z, one on each line of INPUT. Results are checked at a point. */
#include <string.h>
#include <unistd.h>

#include <flint/fmpz_mpoly.h>
#include <flint/nmod.h>

#include "timing.h"

static nmod_t mod;
static fmpz_mpoly_ctx_t ring;
static fmpz_mpoly_t f, g;

static ulong at(const fmpz_mpoly_t p, ulong x) {
  ulong point[] = {x, 5, 7};
  return fmpz_mpoly_evaluate_all_nmod(p, point, ring, mod);
}

static ulong run(int check) {
  int is_gcd = !strcmp(getenv("WORK"), "gcd"), done;
  fmpz_mpoly_t result;
  fmpz_mpoly_init(result, ring);
  TIMED(done = is_gcd ? fmpz_mpoly_gcd(result, f, g, ring) : fmpz_mpoly_resultant(result, f, g, 0, ring));
  if (!done) fputs("FLINT gave up\n", stderr), exit(1);
  /* A gcd is known only up to a factor, which the ratio of two values cancels. */
  ulong sum = !check ? 0 : is_gcd ? nmod_div(at(result, 3), at(result, 2), mod) : at(result, 0);
  fmpz_mpoly_clear(result, ring);
  return sum;
}

int main(void) {
  const char *names[] = {"x", "y", "z"};
  FILE *file = fopen(getenv("INPUT"), "r");
  char *line = NULL;
  size_t room = 0;
  nmod_init(&mod, (UWORD(1) << 61) - 1);
  fmpz_mpoly_ctx_init(ring, atoi(getenv("VARIABLES")), ORD_LEX);
  for (int i = 0; i < 2; i++) {
    fmpz_mpoly_init(i ? g : f, ring);
    if (!file || getline(&line, &room, file) < 0 || fmpz_mpoly_set_str_pretty(i ? g : f, strtok(line, "\n"), names, ring))
      fputs("bad input\n", stderr), exit(1);
  }
  flint_set_num_threads(sysconf(_SC_NPROCESSORS_ONLN));
  return measure(run, flint_get_num_threads());
}
