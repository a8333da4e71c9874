// NTL on products, gcds and factors. INPUT has a modulus or 0, and then a list of coefficients on each line.
#include <algorithm>
#include <fstream>
#include <sstream>
#include <string>
#include <thread>

#include <NTL/BasicThreadPool.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pXFactoring.h>

#include "timing.h"

using namespace NTL;

static const long P = (1L << 61) - 1;
static std::string work;
static ZZX z[2];
static ZZ_pX m[2];
static zz_pX w[2];

template <class Polynomial> static unsigned long product_or_gcd(const Polynomial *f, int check) {
  Polynomial h;
  if (work == "product") TIMED(mul(h, f[0], f[1]));
  else TIMED(GCD(h, f[0], f[1]));
  ZZ sum;
  for (long k = deg(h); check && k >= 0; k--) sum = (3 * sum + conv<ZZ>(h[k])) % ZZ(P);
  return conv<long>(sum);
}

static unsigned long in_words(int check) {
  unsigned long sum = 0;
  if (work == "resultant") {
    TIMED(sum = rep(resultant(w[0], w[1])));
  } else if (work == "factor") {
    vec_pair_zz_pX_long all;
    TIMED(CanZass(all, w[0] / LeadCoeff(w[0])));
    for (auto &power : all) sum += power.b * power.a.rep.length() * power.a.rep.length();
  } else {
    sum = product_or_gcd(w, check);
  }
  return sum;
}

int main() {
  std::ifstream file(getenv("INPUT"));
  std::string line;
  ZZ p;
  std::getline(file, line);
  std::istringstream(line) >> p;
  for (int i = 0; i < 2 && std::getline(file, line); i++) {
    std::replace(line.begin(), line.end(), ',', ' ');
    std::istringstream(line) >> z[i];
  }
  work = getenv("WORK");
  SetNumThreads(std::thread::hardware_concurrency());
  if (p == 0) return measure([](int check) { return product_or_gcd(z, check); }, AvailableThreads());
  if (NumBits(p) > NTL_SP_NBITS) {
    ZZ_p::init(p);
    for (int i = 0; i < 2; i++) conv(m[i], z[i]);
    return measure([](int check) { return product_or_gcd(m, check); }, AvailableThreads());
  }
  zz_p::init(conv<long>(p));
  for (int i = 0; i < 2; i++) conv(w[i], z[i]);
  return measure(in_words, AvailableThreads());
}
