package dev.nlspec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives a fuzz target its first inputs, in the folder where Jazzer collects more. */
public final class Seeds {
  private Seeds() {}

  public static void plantTexts(Class<?> target, List<String> texts) {
    plant(target, texts.stream().map(text -> text.getBytes(UTF_8)).toList());
  }

  public static void plant(Class<?> target, List<byte[]> inputs) {
    try {
      Path folder =
          Files.createDirectories(
              Path.of("target/fuzz", target.getName().replace("dev.nlspec.", "")));
      for (int i = 0; i < inputs.size(); i++) {
        Files.write(folder.resolve("seed-" + i), inputs.get(i));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
