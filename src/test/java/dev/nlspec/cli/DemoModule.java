package dev.nlspec.cli;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An out-of-tree module whose spec, header and code agree, and changes to it. */
final class DemoModule {
  static final Path HOME = Path.of("").toAbsolutePath();
  static final String SPEC_FILE = "specs/demo.yaml";
  static final String HEADER_FILE = "include/linux/demo.h";
  static final String CODE_FILE = "src/demo.c";
  static final String SPEC =
      Specs.complete(
          """
          definitions: [{name: state, type: enum, entries: [up, down]}]
          attribute-sets:
            - name: demo
              attributes:
                - {name: mtu, type: u32}
                - {name: state, type: u8, enum: state}
          operations:
            list:
              - name: get
                doc: Get.
                attribute-set: demo
                do: {reply: {attributes: [mtu, state]}}
          """);
  static final String HEADER =
      """
      enum demo_state { DEMO_STATE_UP, DEMO_STATE_DOWN };
      enum { DEMO_A_UNSPEC, DEMO_A_MTU, DEMO_A_STATE };
      enum { DEMO_CMD_GET = 1 };
      """;
  static final String CODE =
      """
      #include <linux/demo.h>
      int fill(struct sk_buff *skb) {
        return nla_put_u32(skb, DEMO_A_MTU, 1) || nla_put_u8(skb, DEMO_A_STATE, 0);
      }
      """;
  static final String BREAKING_SPEC = SPEC.replace("[up,", "[up, new,");
  static final String BREAKING_HEADER = HEADER.replace("_UP,", "_UP, DEMO_STATE_NEW,");
  static final String NARROW_CODE = CODE.replace("u32", "u16");

  private DemoModule() {}

  /** Returns a repository with the module in its first commit. */
  static Repository create(Path folder) {
    Needs.program("cc");
    Repository repository = Repository.create(folder);
    repository.stage(".nlspec.yaml", "include-dirs: [include]\ncode-dirs: [src]\n");
    repository.stage(SPEC_FILE, SPEC);
    repository.stage(HEADER_FILE, HEADER);
    commit(repository, CODE_FILE, CODE);
    return repository;
  }

  /** Commits a file past the hooks, and returns the commit's id. */
  static String commit(Repository repository, String file, String text) {
    repository.stage(file, text);
    git(repository, "commit", "-qnm", "Change");
    return git(repository, "rev-parse", "HEAD");
  }

  /** Runs git, which must succeed, and returns its output. */
  static String git(Repository repository, Object... arguments) {
    return repository
        .run(Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray())
        .exits(0)
        .out()
        .strip();
  }
}
