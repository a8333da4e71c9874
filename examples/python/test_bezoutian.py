"""Run with: python3 examples/python/test_bezoutian.py. It needs numpy."""

import math
import os
import unittest
from fractions import Fraction
from unittest import mock

import numpy

from bezoutian import Bezoutian, Refused


class ClientTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with mock.patch.dict(os.environ, JAVA_OPTS="-Xmx48m -XX:NewSize=8m"):
            cls.b = Bezoutian()
        cls.addClassCleanup(cls.b.close)

    def test_lists_and_arrays(self):
        self.assertEqual([-math.sqrt(2), math.sqrt(2)], self.b.roots([-2, 0, 1]))
        self.assertEqual([1, 2, 3], self.b.roots(numpy.poly([1, 2, 3]), highest_first=True))
        self.assertEqual([1 - 0.5j], self.b.roots(numpy.array([-1 + 0.5j, 1])))
        self.assertEqual([0.5], self.b.real_roots(numpy.array([-0.25, 0, 1], "float32"), in_=[0, math.inf]))
        curves = {"F": numpy.array([[0, 0], [0.5, 1], [1, 0]]), "G": [(0, 0.25), (1, 0.25)]}
        self.assertEqual(2, self.b.call("intersect", **curves)["count"])

    def test_no_digit_is_lost(self):
        given = [0.1, Fraction(-1, 3), 2**70, 5e-324, numpy.int64(7)]
        back = self.b.call("convert", F=given, to="monomial")["polynomial"]
        self.assertEqual([Fraction(number) for number in given], [Fraction(text) for text in back])

    def test_warnings_arrive(self):
        with self.assertWarnsRegex(UserWarning, "MATLAB"):
            self.assertEqual([512], self.b.roots("x - 2^3^2"))

    def test_a_line_that_is_bad_or_too_large_ends_only_itself(self):
        for cause, f in [("finite", [math.nan, 1]), ("limit on its size", "1," * 4_000_000 + "1")]:
            with self.assertRaisesRegex(Refused, cause):
                self.b.roots(f)
        with self.assertRaisesRegex(Refused, "ran out of memory"):
            self.b.call("convert", F=["1e100000"] * 5000, to="monomial")
        self.assertEqual([1], self.b.roots("x - 1"))

    def test_memory_does_not_grow(self):
        # Together these names are larger than the heap.
        for k in range(3000):
            name = "a" * 20_000 + str(k)
            self.assertEqual(name, self.b.call("resultant", F="x", G=f"x + {name}")["value"])


if __name__ == "__main__":
    unittest.main()
