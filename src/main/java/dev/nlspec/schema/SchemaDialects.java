package dev.nlspec.schema;

import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import com.networknt.schema.keyword.KeywordType;
import com.networknt.schema.keyword.NonValidationKeyword;

/** The versions of JSON Schema that a schema may declare. */
final class SchemaDialects {
  /**
   * Draft 7 without its formats. The kernel's validator checks none of them, and setting them up
   * takes as long as to check a spec.
   */
  private static final Dialect DRAFT_7 =
      Dialect.builder(SpecificationVersion.DRAFT_7.getDialectId())
          .specificationVersion(SpecificationVersion.DRAFT_7)
          .keywords(KeywordType.getKeywords(SpecificationVersion.DRAFT_7))
          .keyword(new NonValidationKeyword("definitions"))
          .unknownKeywordFactory((keyword, context) -> new AnnotationKeyword(keyword))
          .build();

  private SchemaDialects() {}

  /** Returns the draft that a {@code $schema} names; for any other address, draft 7. */
  static Dialect named(String address) {
    if (address.contains("2020-12")) {
      return Dialects.getDraft202012();
    }
    return address.contains("2019-09") ? Dialects.getDraft201909() : DRAFT_7;
  }
}
