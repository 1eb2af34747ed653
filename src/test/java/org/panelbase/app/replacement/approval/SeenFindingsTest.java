package org.panelbase.app.replacement.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.compat.Panels.EDP_30;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.app.replacement.Kin;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Panels;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;

class SeenFindingsTest {
    private static final Panel CANDIDATE = Decide.pwmFrom(1000).apply(EDP_30);
    private static final Assessment NOW = Replacement.check(EDP_30, CANDIDATE);

    @Test
    void aRewordedMessageOnTheSameFactsIsNoChange() {
        Panel renamed =
                Kin.discontinued(CANDIDATE.toBuilder().named("Other", "Name").build());
        SeenFindings earlier = asAnEarlierReleaseSaid("the candidate accepts", "the new panel takes");

        assertThat(earlier.changesIn(NOW)).isEmpty();
        assertThat(earlier.changesIn(Replacement.check(EDP_30, renamed))).isEmpty();
    }

    @Test
    void otherWordsOnOtherFactsAreAChange() {
        Assessment revised = Replacement.check(EDP_30, Panels.with(CANDIDATE, Spec.LUMINANCE, 1000));

        assertThat(SeenFindings.of(NOW).changesIn(revised)).isEmpty();
        assertThat(asAnEarlierReleaseSaid("the candidate accepts", "the new panel takes")
                        .changesIn(revised))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"accepts 1000, accepts 900", "Keep the, Raise the", "picture: check, safe: check", "pwm-frequency, pwm"
    })
    void anotherFigureRemedyAnswerOrRuleIsAChange(String now, String then) {
        assertThat(asAnEarlierReleaseSaid(now, then).changesIn(NOW)).isNotEmpty();
    }

    @Test
    void aFindingThatComesOrGoesIsAChange() {
        Assessment clean = Replacement.check(EDP_30, EDP_30);

        assertThat(SeenFindings.of(clean).changesIn(NOW))
                .singleElement()
                .matches(change -> change.before() == null && change.after() != null);
        assertThat(SeenFindings.of(NOW).changesIn(clean))
                .singleElement()
                .matches(change -> change.before() != null && change.after() == null);
    }

    @Test
    void theWiringOfAPairThatFailsCountsPinByPin() {
        Panel mirrored = Panels.rewired(EDP_30, number -> 31 - number);
        SeenFindings seen = SeenFindings.of(Replacement.check(Panels.LVDS_40, mirrored));
        Panel swapped = Panels.rewired(mirrored, number -> number == 24 ? 25 : number == 25 ? 24 : number);

        assertThat(seen.changesIn(Replacement.check(Panels.LVDS_40, swapped)))
                .extracting(FindingChange::code)
                .contains("pin-24", "pin-25");
    }

    private static SeenFindings asAnEarlierReleaseSaid(String now, String then) {
        String stored = Json.write(SeenFindings.of(NOW));
        assertThat(stored).contains(now);
        return Json.readStored(stored.replace(now, then), SeenFindings.class);
    }
}
