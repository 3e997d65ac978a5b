package dev.nlspec.c.doc;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a description from a remark that gives only a type, and from a banner. */
final class Remarks {
  private static final String TYPE =
      "_*+(?:nla_)?(?:[us]|be|le|u?int)(?:8|16|32|64|128)(?:_t)?|[us]?int|bool|boolean|flag|string|binary"
          + "|nest|nested|bitset|bitfield32|array|struct|enum|char|long|unsigned|nla_\\w++";
  private static final Pattern TYPE_WORD = Pattern.compile(TYPE, Pattern.CASE_INSENSITIVE);
  private static final Pattern FILLER =
      Pattern.compile(
          "an?|of|or|and|see|above|below|with|tlv|entry|attrs?|attributes?|value|type|nul|null|terminated|bytes?|bits?|list|nests|flags"
              + "|signed|optional|no|data|none|x|0x\\w++|\\d++",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w]++");
  private static final Pattern CLAUSE_END = Pattern.compile("[,;:.)] | -++ ");
  private static final int MAX_TYPE_LENGTH = 120;

  /** Remarks about the whole enum, such as "keep last", which describe no member. */
  private static final Pattern ABOUT_LIST =
      Pattern.compile(
          "^(?:private|public):|^(?:since|added in|new in) (?:linux |kernel |version )?v?\\d"
              + "|\\b(?:add|insert|put)\\b.{0,40}\\b(?:above|below|here)\\b|\\b(?:keep|be|stay|remain|always)(?:"
              + " this| it| the)? (?:last|first|at the end)\\b|^(?:end|start|begin)"
              + " of\\b.{0,40}\\b(?:attributes|commands|list|enum)$|^(?:todo|fixme|xxx)\\b",
          Pattern.CASE_INSENSITIVE);

  /** Above a member, these show that the comment is a heading. */
  private static final Pattern HEADING =
      Pattern.compile(
          "\\b(?:following|below|above|these|from here)\\b|^(?:since|added|new)\\b|:$|^(?:\\S++"
              + " ){0,4}(?:attributes|attrs|commands|definitions|constants|values|options|types|fields|section|api)\\.?$",
          Pattern.CASE_INSENSITIVE);

  private Remarks() {}

  /** Returns what a remark says besides a type, unless it is a banner. */
  static Optional<Passage> prose(Passage remark) {
    String text = remark.text();
    boolean isBanner = text.length() <= MAX_TYPE_LENGTH && ABOUT_LIST.matcher(text).find();
    return isBanner ? Optional.empty() : withoutType(remark);
  }

  /** Returns a text without the type that it starts with, unless that is all. */
  static Optional<Passage> withoutType(Passage remark) {
    String text = remark.text();
    if (isBare(text)) {
      return Optional.empty();
    }
    Matcher end = CLAUSE_END.matcher(text).region(0, Math.min(text.length(), MAX_TYPE_LENGTH));
    int start = 0;
    while (end.find() && isType(text.substring(start, end.start()))) {
      start = end.end();
    }
    return Optional.of(new Passage(text.substring(start), remark.line()));
  }

  static boolean isHeading(Passage remark) {
    return HEADING.matcher(remark.text()).find();
  }

  private static boolean isType(String clause) {
    Matcher first = WORD.matcher(clause);
    return first.find()
        && TYPE_WORD.matcher(first.group()).matches()
        && isBare(clause)
        && clause.lastIndexOf('(') <= 0;
  }

  /** Returns whether a text has only types, C names, numbers and the words that join them. */
  static boolean isBare(String text) {
    String previous = "";
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      boolean isName = previous.equals("struct") || previous.equals("enum") || word.contains("_");
      if (!isName && !TYPE_WORD.matcher(word).matches() && !FILLER.matcher(word).matches()) {
        return false;
      }
      previous = word;
    }
    return true;
  }
}
