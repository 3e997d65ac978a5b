package dev.nlspec.lint.ids;

/** The way that a message goes. The directional model numbers the two apart. */
enum Direction {
  TO_KERNEL,
  FROM_KERNEL
}
