package dev.nlspec.c.doc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderCommentsTest {
  @TempDir Path folder;
  private final HeaderComments comments = new HeaderComments();
  private String header = "";

  private void write(String text) throws IOException {
    header = text;
    Files.write(folder.resolve("oven.h"), text.getBytes(UTF_8));
  }

  private CSymbol symbol(String name, int line) {
    return new CSymbol(name, "oven.h", new Place(folder.resolve("oven.h"), line), null, null);
  }

  /** Returns the text of a name on the last line that has it, or the empty string. */
  private String text(String name) {
    int line = (int) header.substring(0, header.lastIndexOf(name) + 1).lines().count();
    return comments.of(symbol(name, line)).map(HeaderComment::text).orElse("");
  }

  @Test
  void readsKernelDoc() throws IOException {
    write(
        """
        /**
         * enum oven_attr - what an oven has
         * @O_HEAT: at most %O_LIMIT for @O_TRAY, see
         *   &struct oven_cfg; 50% of a@b.org <b>
         *
         *   Second paragraph.
         * @O_TRAY
         *   The tray.
         * @O_TWICE: one
         * @O_TWICE: another
         * @O_EMPTY:
         * @O_LAST: the door
         *
         * All are optional.
         */
        enum oven_attr {
          O_HEAT, O_TRAY, O_TWICE, O_EMPTY, O_LAST,
          /** @O_FAN: the fan */
          O_FAN,
          O_LAMP,
        };
        """);
    assertThat(comments.of(symbol("O_HEAT", 17)))
        .contains(
            new HeaderComment(
                "at most O_LIMIT for O_TRAY, see struct oven_cfg; 50% of a@b.org <b>\n\n"
                    + "Second paragraph.",
                folder.resolve("oven.h"), 3));
    assertThat(
            Stream.of("O_TRAY", "O_TWICE", "O_EMPTY", "O_LAST", "O_FAN", "O_LAMP").map(this::text))
        .containsExactly("The tray.", "", "", "the door", "the fan", "");
    assertThat(comments.ofEnumWith(symbol("O_HEAT", 17)).map(HeaderComment::text))
        .contains("what an oven has\n\nAll are optional.");
  }

  @Test
  void keepsMembersWithTheirStruct() throws IOException {
    write(
        """
        /**
         * struct cfg - the settings
         * @heat: in kelvin
         */
        struct cfg {
          int heat;
        };
        struct other {
          int heat;
          int left, right; /* one of the two */
          char name[8]; /* who bakes */
        };
        """);
    assertThat(comments.of(symbol("heat", 6)).map(HeaderComment::text)).contains("in kelvin");
    assertThat(Stream.of("cfg", "heat", "left", "right", "name").map(this::text))
        .containsExactly("the settings", "", "", "", "who bakes");
  }

  @Test
  void readsCommentsBeside() throws IOException {
    write(
        """
        enum {
          O_A, /* u32, the number
                * of trays */
          O_B,      /* starts here */
                    /* and goes on */
          O_C,
          O_D, // a\u001b\u202e lamp
        #define O_D O_D
          O_E /* the door */
        };
        #define O_F 1 /* the fan */
        """);
    assertThat(Stream.of("O_A", "O_B", "O_C", "O_D", "O_E", "O_F").map(this::text))
        .containsExactly(
            "the number of trays", "starts here and goes on", "", "a lamp", "the door", "the fan");
  }

  @Test
  void takesCommentAboveOnlyForOneMember() throws IOException {
    write(
        """
        enum {
          /* how hot it is */
          O_A,
          /* about cleaning */
          O_B,
          O_C,

          /* Oven door
           * The door is open, or was so a moment ago.
           */
          O_D,
        };
        enum {
          P_A,
          /* about the first */
          P_B,
          /* about the second */
        };
        """);
    assertThat(text("O_A")).isEqualTo("how hot it is");
    assertThat(Stream.of("O_B", "O_C", "O_D", "P_A", "P_B").map(this::text)).containsOnly("");
  }

  @Test
  void takesNoCommentAboveIfOneStandsUnderTheLastMember() throws IOException {
    write(
        """
        enum {
          O_A,
          /* about the first */
          O_B,
          /* about the second */
          __O_MAX,
        };
        enum {
          /* about the first */
          P_A,
          /* about the second */
          P_B,
          /* keep last */
          __P_MAX,
        };
        """);
    assertThat(text("O_B")).isEmpty();
    assertThat(text("P_B")).isEqualTo("about the second");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u32",
        "be16",
        "string",
        "struct foo",
        "nest - _A_HEADER_*",
        "Since v2",
        "private:",
        "add new constants above here",
        "See below",
        "***"
      })
  void dropsTypesAndBanners(String remark) throws IOException {
    write("enum {\n  O_A, /* " + remark + " */\n\n  /* " + remark + " */\n  O_B,\n};\n");
    assertThat(text("O_A") + text("O_B")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* ",
        "/* a */",
        "struct {",
        "}",
        "\"",
        "@A: x\n",
        "#define A\n",
        "*",
        "enum { A, /* u8 */\n"
      })
  void survivesRepeatedFragments(String fragment) throws IOException {
    write("#define O_A 1 /* the fan */\n\n" + fragment.repeat(50_000));
    assertThat(text("O_A")).isEqualTo("the fan");
  }

  @Test
  void saysNothingWithoutFileOrCommentEnd() throws IOException {
    assertThat(new HeaderComments().of(symbol("O_A", 1))).isEmpty();
    write("#define O_A 1 /* never closed");
    assertThat(text("O_A")).isEmpty();
  }
}
