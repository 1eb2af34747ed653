package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbase.compat.rules.Rule;

class RulesManualTest {
    @Test
    void theManualListsEveryRuleInOrderUnderItsAspect() throws IOException {
        List<String> listed = new ArrayList<>();
        String heading = "";
        for (String line : Files.readAllLines(Path.of("docs", "rules.md"))) {
            if (line.startsWith("## ")) {
                heading = line.substring(3);
            } else if (line.startsWith("| `")) {
                listed.add(heading + ": " + line.substring(3, line.indexOf('`', 3)));
            }
        }
        assertThat(listed)
                .isEqualTo(Arrays.stream(Rule.values())
                        .map(rule -> rule.aspect().label() + ": " + rule.code())
                        .toList());
    }
}
