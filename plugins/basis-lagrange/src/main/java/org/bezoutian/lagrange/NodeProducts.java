package org.bezoutian.lagrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bezoutian.Execution;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.FloatingDomain;
import org.bezoutian.basis.FastArithmetic;

/** The products Π_(j ≠ k) (t_k − t_j) over the first nodes: the barycentric weights, inverted. */
final class NodeProducts<T> {
  /** Algorithms move between neighbouring degrees, so a few of them are enough to remember. */
  private static final int REMEMBERED = 16;

  private final Domain<T> domain;
  private final List<T> nodes;
  private final TreeMap<Integer, List<T>> byDegree = new TreeMap<>();

  NodeProducts(Domain<T> domain, List<T> nodes) {
    this.domain = domain;
    this.nodes = nodes;
  }

  /** The products for k and j from 0 to the degree. */
  synchronized List<T> at(int degree) {
    // Dropping nodes divides, which rounds differently from the product: only exact domains may.
    Map.Entry<Integer, List<T>> above = byDegree.ceilingEntry(degree);
    Map.Entry<Integer, List<T>> below = byDegree.floorEntry(degree);
    List<T> products = below == null ? List.of(domain.one()) : below.getValue();
    if (above != null
        && domain.isExact()
        && above.getKey() - degree < degree + 1 - products.size()) {
      products = above.getValue();
    }
    products =
        FastArithmetic.forTree(domain, Math.abs(degree + 1 - products.size()))
            .map(fast -> fast.distanceProducts(nodes.subList(0, degree + 1)))
            .orElse(products);
    while (products.size() != degree + 1) {
      Execution.checkpoint();
      products = products.size() <= degree ? withNextNode(products) : withoutLastNode(products);
    }
    if (byDegree.size() >= REMEMBERED) {
      boolean firstIsFarther = degree - byDegree.firstKey() > byDegree.lastKey() - degree;
      byDegree.remove(firstIsFarther ? byDegree.firstKey() : byDegree.lastKey());
    }
    byDegree.put(degree, products);
    return products;
  }

  private List<T> withNextNode(List<T> products) {
    T node = nodes.get(products.size());
    List<T> next = new ArrayList<>();
    T own = domain.one();
    for (int k = 0; k < products.size(); k++) {
      next.add(domain.multiply(products.get(k), domain.subtract(nodes.get(k), node)));
      own = domain.multiply(own, domain.subtract(node, nodes.get(k)));
    }
    next.add(own);
    if (domain instanceof FloatingDomain<T> floating
        && next.stream().anyMatch(product -> floating.magnitude(product) < Double.MIN_NORMAL)) {
      throw new InvalidInputException(
          "the products of node distances underflow at "
              + next.size()
              + " nodes; use exact arithmetic, or scale the nodes to an interval of length 4 and"
              + " put them in Leja order");
    }
    return next;
  }

  private List<T> withoutLastNode(List<T> products) {
    int last = products.size() - 1;
    return IntStream.range(0, last)
        .mapToObj(
            k -> domain.divide(products.get(k), domain.subtract(nodes.get(k), nodes.get(last))))
        .toList();
  }
}
