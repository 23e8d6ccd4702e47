package org.yoctocfa.syntax.internal.regexp;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.Unicode;
import org.yoctocfa.syntax.internal.regexp.Cursor.Invalid;

/** The properties of {@code \p{…}}, by the exact names that the standard allows. */
final class UnicodeProperties {
  /** Each general category's short name, then its long ones. */
  private static final String CATEGORIES =
      """
      L Letter,LC Cased_Letter,Lu Uppercase_Letter,Ll Lowercase_Letter,Lt Titlecase_Letter,\
      Lm Modifier_Letter,Lo Other_Letter,M Mark Combining_Mark,Mn Nonspacing_Mark,Mc Spacing_Mark,\
      Me Enclosing_Mark,N Number,Nd Decimal_Number digit,Nl Letter_Number,No Other_Number,\
      P Punctuation punct,Pc Connector_Punctuation,Pd Dash_Punctuation,Ps Open_Punctuation,\
      Pe Close_Punctuation,Pi Initial_Punctuation,Pf Final_Punctuation,Po Other_Punctuation,\
      S Symbol,Sm Math_Symbol,Sc Currency_Symbol,Sk Modifier_Symbol,So Other_Symbol,Z Separator,\
      Zs Space_Separator,Zl Line_Separator,Zp Paragraph_Separator,C Other,Cc Control cntrl,\
      Cf Format,Cs Surrogate,Co Private_Use,Cn Unassigned\
      """;

  /** The binary properties and their other names. */
  private static final String BINARY =
      """
      ASCII,Any,Assigned,ASCII_Hex_Digit AHex,Alphabetic Alpha,Bidi_Control Bidi_C,\
      Bidi_Mirrored Bidi_M,Case_Ignorable CI,Cased,Changes_When_Casefolded CWCF,\
      Changes_When_Casemapped CWCM,Changes_When_Lowercased CWL,Changes_When_NFKC_Casefolded CWKCF,\
      Changes_When_Titlecased CWT,Changes_When_Uppercased CWU,Dash,Default_Ignorable_Code_Point DI,\
      Deprecated Dep,Diacritic Dia,Emoji,Emoji_Component EComp,Emoji_Modifier EMod,\
      Emoji_Modifier_Base EBase,Emoji_Presentation EPres,Extended_Pictographic ExtPict,Extender Ext,\
      Grapheme_Base Gr_Base,Grapheme_Extend Gr_Ext,Hex_Digit Hex,IDS_Binary_Operator IDSB,\
      IDS_Trinary_Operator IDST,ID_Continue IDC,ID_Start IDS,Ideographic Ideo,Join_Control Join_C,\
      Logical_Order_Exception LOE,Lowercase Lower,Math,Noncharacter_Code_Point NChar,\
      Pattern_Syntax Pat_Syn,Pattern_White_Space Pat_WS,Quotation_Mark QMark,Radical,\
      Regional_Indicator RI,Sentence_Terminal STerm,Soft_Dotted SD,Terminal_Punctuation PatternTerm,\
      Unified_Ideograph UIdeo,Uppercase Upper,Variation_Selector VS,White_Space space WSpace,\
      XID_Continue XIDC,XID_Start XIDS\
      """;

  /** The properties that sequences of characters have, which need the flag {@code v}. */
  static final List<String> OF_STRINGS =
      List.of(
          "Basic_Emoji",
          "Emoji_Keycap_Sequence",
          "RGI_Emoji",
          "RGI_Emoji_Flag_Sequence",
          "RGI_Emoji_Modifier_Sequence",
          "RGI_Emoji_Tag_Sequence",
          "RGI_Emoji_ZWJ_Sequence");

  private UnicodeProperties() {}

  static IntPredicate named(String expression) {
    int equals = expression.indexOf('=');
    String value = expression.substring(equals + 1);
    return switch (expression.substring(0, equals + 1)) {
      case "" -> lists(BINARY, value) ? new Property(value, "") : category(value);
      case "gc=", "General_Category=" -> category(value);
      case "sc=", "Script=" -> known(Unicode.isScript(value), "Script", value);
      case "scx=", "Script_Extensions=" ->
          known(Unicode.isScript(value), "Script_Extensions", value);
      default -> throw unknown();
    };
  }

  private static IntPredicate category(String name) {
    return known(lists(CATEGORIES, name), "General_Category", name);
  }

  private static IntPredicate known(boolean isKnown, String property, String value) {
    if (!isKnown) {
      throw unknown();
    }
    return new Property(property, value);
  }

  private static boolean lists(String table, String name) {
    return List.of(table.replace(' ', ',').split(",", -1)).contains(name);
  }

  private static Invalid unknown() {
    return new Invalid("Invalid property name");
  }

  /** Loads its data when it is first tested, since most patterns of a program are only parsed. */
  private static final class Property implements IntPredicate {
    private final String name;
    private final String value;
    private @Nullable IntPredicate characters;

    Property(String name, String value) {
      this.name = name;
      this.value = value;
    }

    @Override
    public boolean test(int character) {
      if (characters == null) {
        characters = Unicode.characters(name, value);
      }
      return characters.test(character);
    }
  }
}
