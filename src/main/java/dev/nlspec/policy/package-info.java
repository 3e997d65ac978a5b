/** The input policy that a spec implies: what the kernel accepts in each request. */
@NullMarked
package dev.nlspec.policy;

import org.jspecify.annotations.NullMarked;
