package org.panelbase.datasheet.specs;

import static org.panelbase.datasheet.specs.Wording.forSpec;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Spec;

/** How sheets word the video timing. */
final class TimingWordings {
    private static final String PORCH_OR_PULSE = "porch|pulse|width|set ?up|hold|start|position";
    private static final String ACTIVE = "active|display (?:area|period|term|time|size)|valid|address|resolution";

    private TimingWordings() {}

    static List<Wording> all() {
        List<Wording> all = new ArrayList<>(List.of(
                forSpec(Spec.FRAME_RATE)
                        .named("(?:frame|refresh) (?:rate|freq|period)|(?:v ?sync|vertical|\\bvs\\b).*freq")
                        .symbol("fv|1/tv")
                        .bestIn(Topic.TIMING),
                forSpec(Spec.PIXEL_CLOCK)
                        .named("clock|clk|\\bd?ck\\b|(?:main|dot|pixel) freq|^frequency|时钟")
                        .symbol("1/tc\\w*|f(?:[dp]?clk|c|ck)")
                        .unless(
                                "spread|modulat|ssc|\\bspi|serial|\\bscl|i2c|osc|mipi|dsi|\\blp\\b|bit rate|link|deviation")
                        .preferring("dclk|pixel|dot|pclk")
                        .bestIn(Topic.TIMING)));
        all.addAll(axis("h", "horizontal|one line", Spec.H_TOTAL, Spec.H_ACTIVE, Spec.H_BLANKING));
        all.addAll(axis("v", "vertical|one frame|^frame|field", Spec.V_TOTAL, Spec.V_ACTIVE, Spec.V_BLANKING));
        all.addAll(porches("h", "horizontal", Spec.H_FRONT_PORCH, Spec.H_SYNC, Spec.H_BACK_PORCH));
        all.addAll(porches("v", "vertical", Spec.V_FRONT_PORCH, Spec.V_SYNC, Spec.V_BACK_PORCH));
        return all;
    }

    private static List<Wording> axis(String letter, String word, Spec total, Spec active, Spec blanking) {
        String along = along(letter, word);
        String across = across(letter);
        return List.of(
                forSpec(total)
                        .named("total|period|cycle|(?:1|one) horizontal line")
                        .beside(along)
                        .symbol("t" + letter + "|" + letter + "total")
                        .unless(String.join("|", across, PORCH_OR_PULSE, ACTIVE, "blank|\\bt" + letter + "d\\b")),
                forSpec(active)
                        .named(ACTIVE)
                        .beside(along)
                        .symbol("tw?" + letter + "(?:d|a|disp)")
                        .unless(across + "|blank|" + PORCH_OR_PULSE),
                forSpec(blanking)
                        .named("blank")
                        .beside(along + "|\\bt" + letter + "b\\b")
                        .unless(across + "|porch"));
    }

    private static List<Wording> porches(String letter, String word, Spec front, Spec sync, Spec back) {
        String along = along(letter, word) + "|\\bt?w?" + letter + "(?:[fbp]p?|pw|sw?)?\\b";
        String across = across(letter);
        return List.of(
                forSpec(front)
                        .named("front porch")
                        .beside(along)
                        .symbol("t?" + letter + "fp")
                        .unless(across),
                forSpec(sync)
                        .named("pulse|sync\\w* width|width active|synchronization")
                        .beside(along)
                        .symbol("t?" + letter + "(?:pw|sw)|tw" + letter)
                        .unless(across),
                forSpec(back)
                        .named("back porch")
                        .beside(along)
                        .symbol("t?" + letter + "bp")
                        .unless(across + "|\\+"));
    }

    private static String along(String letter, String word) {
        return word + "|\\b" + letter + "(?:\\W|sync|sd?\\b)";
    }

    private static String across(String letter) {
        return letter.equals("h") ? "vertical|\\bv ?sync|\\bt ?v" : "horizontal|\\bh ?sync|\\bt ?h(?!e)";
    }
}
