/**
 * Contract tests for providers. Extend the contract of your provider's kind in a JUnit 5 test class, and return the
 * provider. Each contract tests what the provider declares, on small seeded problems, against brute force.
 */
@NullMarked
package org.invloc.tck;

import org.jspecify.annotations.NullMarked;
