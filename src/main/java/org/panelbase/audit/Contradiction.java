package org.panelbase.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.audit.AuditFinding.PinPlace;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** What a check found. The facts are kept apart from the wording, since they make the finding's id. */
record Contradiction(String message, List<String> facts, List<Spec> specs, List<PinPlace> pins) {
    private static final int ID_LENGTH = 12;
    private static final MathContext SHOWN = new MathContext(5);

    /** Fills each {@code {}} of the wording with the next fact. */
    static Contradiction of(String wording, Object... facts) {
        List<String> texts = Arrays.stream(facts).map(Contradiction::text).toList();
        Iterator<String> next = texts.iterator();
        String message =
                Pattern.compile("\\{}").matcher(wording).replaceAll(gap -> Matcher.quoteReplacement(next.next()));
        return new Contradiction(message, texts, List.of(), List.of());
    }

    Contradiction about(Spec... doubted) {
        return new Contradiction(message, facts, List.of(doubted), pins);
    }

    Contradiction atPins(int connector, List<Integer> numbers) {
        List<PinPlace> places =
                numbers.stream().map(number -> new PinPlace(connector, number)).toList();
        return new Contradiction(message, facts, specs, places);
    }

    AuditFinding foundBy(AuditCheck check) {
        String identity = String.join(
                "\n",
                check.code(),
                facts.toString(),
                specs.stream().map(Spec::key).toList().toString(),
                pins.stream()
                        .map(pin -> pin.connector() + ":" + pin.number())
                        .toList()
                        .toString());
        String hash =
                UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().replace("-", "");
        return new AuditFinding(hash.substring(0, ID_LENGTH), check, message, specs, pins);
    }

    private static String text(Object fact) {
        if (fact instanceof Double computed) {
            return Decimals.text(BigDecimal.valueOf(computed).round(SHOWN));
        }
        return fact instanceof SpecValue value ? value.describe() : fact.toString();
    }
}
