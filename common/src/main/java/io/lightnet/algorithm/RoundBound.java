package io.lightnet.algorithm;

import java.io.Serializable;

/**
 * What is proved about the rounds of a construction.
 *
 * @param formula the bound as it is printed, such as {@code O(log n)}
 * @param exponent the power of n in it, without logarithms and the hop diameter D
 */
public record RoundBound(String formula, double exponent) implements Serializable {}
