package org.panelbase.app.partslist.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListPropertiesTest {
    private static final List<String> ORIGINAL = List.of(
            "Original",
            "Old SKU",
            "Model",
            "MPN",
            "Part number",
            "Value",
            "Replacement for",
            "Ersatz für",
            "Eredeti",
            "Replaced",
            "Typ alt",
            "原型号",
            "Panel 2",
            "Reference",
            "Description");
    private static final List<String> CANDIDATE = List.of(
            "Candidate",
            "New SKU",
            "Model",
            "Replaced by",
            "Ersatz",
            "Jelölt",
            "Alt",
            "Second source",
            "替代料",
            "Panel 1",
            "Offer",
            "Type",
            "Name");
    private static final List<List<String>> OTHER = List.of(
            List.of("Qty", "500"),
            List.of("Mennyiség", "20"),
            List.of("Footprint", "FPC40-P050"),
            List.of("Supplier code", "999-AB123"),
            List.of("Manufacturer", "Acme"),
            List.of("Status", "Obsolete"),
            List.of("Condition", "New"),
            List.of("Replacement date", "2027-01-01"),
            List.of("Note", ""));

    /** Whatever the headings and their order, and whatever table comes before. */
    @Property(seed = "13", tries = 2000)
    void aPairIsJudgedItsOwnWayOrBothWays(@ForAll long seed) {
        var random = new Random(seed);
        String separator = pick(List.of(",", ";", "\t"), random);
        var text = new StringBuilder(pick(List.of("", "Second sources\n", "Panels 2027\n\n"), random));
        if (random.nextBoolean()) {
            text.append(table("EF789", "CD456", separator, random)).append(pick(List.of("", "\n"), random));
        }
        text.append(table("AB123", "CD456", separator, random));

        assertThat(Lists.asked(Lists.read(text.toString())).split("; ", -1))
                .as(text.toString())
                .containsAnyOf("AB123 > CD456", "AB123 <> CD456", "CD456 <> AB123")
                .doesNotContain("CD456 > AB123");
    }

    private static String table(String original, String candidate, String separator, Random random) {
        var columns = new ArrayList<>(OTHER);
        columns.removeIf(column -> random.nextInt(3) > 0);
        columns.add(List.of(pick(ORIGINAL, random), original));
        columns.add(List.of(pick(CANDIDATE, random), candidate));
        Collections.shuffle(columns, random);
        return IntStream.of(0, 1)
                .mapToObj(line -> columns.stream()
                        .map(column -> column.get(line))
                        .collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining());
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
