package dev.nlspec.c.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TokensTest {
  private static Tokens of(String text) {
    return Tokens.of(text.getBytes(UTF_8));
  }

  private static String shown(Tokens tokens) {
    return IntStream.range(0, tokens.size())
        .mapToObj(i -> tokens.text(i).replace("\n", "$") + "@" + tokens.line(i))
        .collect(joining(" "));
  }

  @Test
  void commentsGoAndLiteralsStayWhole() {
    assertThat(shown(of("a->b /* x\ny */ \"s /* \\\" t\" // z \\\nmore\n'\"' <<= 0x1f")))
        .isEqualTo("a@1 ->@1 b@1 \"s /* \\\" t\"@2 '\"'@4 <<@4 =@4 0x1f@4");
  }

  @Test
  void aDirectiveEndsWithItsLastLine() {
    assertThat(shown(of("#include <a/b.h>\r\n # define F(x) \\\r\n #x\n#define G (1)")))
        .isEqualTo(
            "$#@1 include@1 <a/b.h>@1 $@1 $#@2 define@2 F@2 #(@2 (@2 x@2 )@2 #@3 x@3 $@3"
                + " $#@4 define@4 G@4 (@4 1@4 )@4 $@4");
  }

  @Test
  void bothBranchesOfAConditionMayOpenOneBlock() {
    Tokens tokens = of("f() {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\n}\n#define OPEN {\n}\n");
    Brackets brackets = new Brackets(tokens);
    assertThat(brackets.firstUnbalanced()).isEqualTo(-1);
    assertThat(brackets.partner(3)).isEqualTo(tokens.size() - 1);
  }

  @Test
  void theFirstStrayBracketIsNamed() {
    assertThat(new Brackets(of("f(a]; }")).firstUnbalanced()).isEqualTo(3);
    assertThat(new Brackets(of("f() { /* }")).firstUnbalanced()).isEqualTo(3);
  }
}
