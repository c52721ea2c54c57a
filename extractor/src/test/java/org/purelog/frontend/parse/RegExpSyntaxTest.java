package org.purelog.frontend.parse;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegExpSyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a{,5}]}/",
        "[\\w-.]\\8\\k\\c/",
        "(?=a)*/",
        "[--a][a-]/u",
        "(?<a>.)|(?<a>.)\\k<a>/",
        "\\2(.)(.)/u",
        "[\\ud83d\\ude00-\\u{1F64F}]/u",
        "[\\p{L}--[a-z]]/v",
        "(?i-s:a)/",
        "[\\0-\\37\\cA-\\x7f]/dgimsy"
      })
  void validLiteralPasses(String literal) {
    assertNull(fault(literal));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/gg",
        "a/uv",
        "a**/",
        "{2}/",
        "a{2,1}/",
        "(a/",
        "a)/",
        "[b-a]/",
        "(?<=a)+/",
        "(?<a>.)(?<a>.)/",
        "(?<a>.)\\k<b>/",
        "(?<1>.)/",
        "(?x:a)/",
        "\\1/u",
        "\\-/u",
        "[\\w-a]/u",
        "{/u",
        "\\u{110000}/u"
      })
  void invalidLiteralHasFault(String literal) {
    assertNotNull(fault(literal));
  }

  private static @Nullable String fault(String literal) {
    int slash = literal.lastIndexOf('/');
    return RegExpSyntax.fault(literal.substring(0, slash), literal.substring(slash + 1));
  }
}
