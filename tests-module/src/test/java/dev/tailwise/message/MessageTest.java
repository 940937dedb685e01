package dev.tailwise.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessageTest {
  @Test
  void aProgramSeesTheReasonAndTheCureAsMethods() {
    Refusal refusal =
        Refusal.at("f", 3, "it is unclear", Change.to("For a title").add(Setting.SKIP.to(2)));
    assertThat(refusal)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("f, line 3: it is unclear. For a title, use withSkip(2).");
    assertThat(new Refusal("it is empty", "")).hasMessage("it is empty");
  }

  @Test
  void aSettingIsNamedAloneOrWithItsValueAsAJavaLiteral() {
    Message message =
        Message.of(
            Setting.SHEET, ", ", Setting.HEADER, ", ", Setting.WHERE.to("a=\"%s\\\"").typed());
    assertThat(message.in(Wording.LIBRARY))
        .isEqualTo("withSheet, withHeader(), withWhere(\"a=\\\"%s\\\\\\\"\")");
  }

  @Test
  void aChangeNamesWhatItDropsUnlessItSetsThatAnew() {
    Change change = Change.to("So").drop(Setting.TRANSFORM);
    assertThat(change.after("Odd.").in(Wording.LIBRARY))
        .isEqualTo("Odd. So, leave out withTransform.");
    assertThat(change.set(Setting.SKIP.to(1)).in(Wording.LIBRARY))
        .isEqualTo("So, use withSkip(1) without withTransform.");
  }

  @Test
  void aProgramIsNotToldOfTheShell() {
    assertThat(Message.either("Call it.", "Type it.").in(Wording.LIBRARY)).isEqualTo("Call it.");
  }
}
