package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.KernelTree;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.GitProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The folder from which a patch names its files. */
record PatchRoot(Path folder) {
  private static final Pattern PLACE = Pattern.compile("(?<= )[^ ']+(?=:\\d)");

  /** Returns the git work tree of a correction, else its kernel tree, else what holds its files. */
  static PatchRoot of(Correction correction) {
    List<Path> files = correction.rewrites().stream().map(rewrite -> real(rewrite.file())).toList();
    Path spec = files.get(0);
    Optional<Path> tree = GitProgram.topAround(spec).or(() -> KernelTree.around(spec));
    Path folder = tree.map(PatchRoot::real).orElse(requireNonNull(spec.getParent()));
    for (Path file : files) {
      while (!file.startsWith(folder)) {
        if (tree.isPresent()) {
          throw new Failure(
              file
                  + ": it is generated from "
                  + spec
                  + ", but lies outside "
                  + folder
                  + ", so no patch can hold both; use --correct without --patches");
        }
        folder = requireNonNull(folder.getParent());
      }
    }
    return new PatchRoot(folder);
  }

  /** A patch must change the file behind a link, and not the link. */
  private static Path real(Path path) {
    try {
      return Files.exists(path) ? path.toRealPath() : GitProgram.real(path);
    } catch (IOException e) {
      throw Failure.of("find", path, e);
    }
  }

  /** Returns the name of a file in this tree, or in the kernel tree that it lies in. */
  String nameOf(Path path) {
    Path file = real(path);
    return (file.startsWith(folder) ? Optional.of(folder) : KernelTree.around(file))
        .map(root -> real(root).relativize(file))
        .orElse(file)
        .toString();
  }

  /** Returns the name of a file that a finding cites, from the current folder or from a tree. */
  String cited(String name) {
    try {
      Path path = Path.of(name);
      boolean fromRoot = !path.isAbsolute() && Files.exists(folder.resolve(path));
      return fromRoot || !Files.exists(path) ? name : nameOf(path);
    } catch (InvalidPathException e) {
      return name;
    }
  }

  /** Returns a message with each file in it named as in the patch. */
  String citing(String message) {
    return PLACE
        .matcher(message)
        .replaceAll(place -> Matcher.quoteReplacement(cited(place.group())));
  }
}
