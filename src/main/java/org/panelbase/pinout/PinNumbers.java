package org.panelbase.pinout;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Writes pin numbers as people do: "2, 3, 18–21". */
public final class PinNumbers {
    private PinNumbers() {}

    public static String of(Collection<Integer> numbers) {
        List<Integer> sorted = numbers.stream().distinct().sorted().toList();
        var text = new StringJoiner(", ");
        int start = 0;
        while (start < sorted.size()) {
            int end = start;
            while (end + 1 < sorted.size() && sorted.get(end + 1) == sorted.get(end) + 1) {
                end++;
            }
            boolean run = end - start >= 2;
            text.add(
                    run
                            ? sorted.get(start) + "–" + sorted.get(end)
                            : sorted.get(start).toString());
            start = run ? end + 1 : start + 1;
        }
        return text.toString();
    }

    /** With "pin" or "pins" in front. */
    public static String labelled(Collection<Integer> numbers) {
        return (numbers.size() == 1 ? "pin " : "pins ") + of(numbers);
    }
}
