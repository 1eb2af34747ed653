package org.panelbase.compat.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Mating;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.diff.PinPair;

/** A finding in the making, before its rule's code is put on it. */
record Remark(
        Verdict verdict,
        String message,
        @Nullable String from,
        @Nullable String to,
        @Nullable String remedy,
        @Nullable Integer connector,
        List<Integer> pins) {

    static Remark of(Verdict verdict, String message) {
        return new Remark(verdict, message, null, null, null, null, List.of());
    }

    /** One that is listed, and does not change the verdict. */
    static Remark note(String message) {
        return of(Verdict.DROP_IN, message);
    }

    Remark values(String from, String to) {
        return new Remark(verdict, message, from, to, remedy, connector, pins);
    }

    Remark remedy(@Nullable String remedy) {
        return new Remark(verdict, message, from, to, remedy, connector, pins);
    }

    Remark at(Mating mating, List<PinPair> pairs) {
        return new Remark(
                verdict,
                message,
                from,
                to,
                remedy,
                mating.index(),
                pairs.stream().map(PinPair::number).toList());
    }

    Finding foundBy(Rule rule) {
        return new Finding(rule.code(), rule.aspect(), verdict, message, from, to, remedy, connector, pins);
    }
}
