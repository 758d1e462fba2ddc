/**
 * What a finding is, and how findings are counted and capped. Every stage adds to one collection of them.
 *
 * <p>Severity, Verdict and Phase mirror the enums of the API, which uses the stages and so cannot be used by them.
 */
@NullMarked
package io.github.tsmlcheck.internal.findings;

import org.jspecify.annotations.NullMarked;
