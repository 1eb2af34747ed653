package org.panelbase.app.catalog.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.app.catalog.search.SearchResult.Count;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

class SearchTableTest {
    private static final Spec RANGE = Spec.OPERATING_TEMPERATURE;

    private final SearchTable table = new SearchTable();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # filters, with T for the temperature | sort             | panels
                                                  | T                | wide low typical none
                                                  | -T               | wide low typical none
                                                  | T.min            | wide typical low none
                                                  | -T.min           | low typical wide none
                                                  | T.typ            | typical low none wide
                                                  | -id              | wide typical none low
                                                  | general.surface  | wide low none typical
                                                  | -general.surface | low wide none typical
            T>=25                                 | id               | low typical wide
            T>30                                  | id               | wide
            T<25                                  | id               | wide
            T=70 & T=25                           | id               | low typical wide
            T!=70                                 | id               | low typical
            T.max!=70                             | id               | typical
            T.typ<100                             | id               | typical
            general.surface!=glare                | id               | low
            general.surface=GLARE & T.min<0       | id               | wide
            """)
    void aPanelThatLacksASpecPassesNoFilterOnItAndIsSortedLast(String filters, String sort, String models) {
        add(withRange("wide", -20, null, 70).spec(Spec.SURFACE, SpecValue.ofText("Glare")));
        add(Panel.builder("T", "none"));
        add(withRange("typical", 0, 25, 50));
        add(withRange("low", 25, null, null).spec(Spec.SURFACE, SpecValue.ofText("Matt")));
        var query = SearchQuery.parse(
                "",
                filters == null
                        ? List.of()
                        : List.of(filters.replace("T", RANGE.key()).split(" & ")),
                sort.replace("T", RANGE.key()));

        BitSet rows = table.currentRows();
        SpecFilters.narrow(rows, table, query.filters());

        List<String> expected = List.of(models.split(" "));
        assertThat(RowOrder.firstIds(rows, table, query.sort(), 10))
                .map(id -> id.substring(2))
                .isEqualTo(expected);
    }

    @Test
    void afterAnyChangesItFindsWhatAPlainListDoes() {
        var random = new Random(7);
        var current = new TreeMap<String, Panel>();
        for (int change = 0; change < 3000; change++) {
            Panel panel = withRange("", null, random.nextInt(40), null)
                    .named("M" + random.nextInt(3), "p" + random.nextInt(100))
                    .build();
            table.remove(panel.id());
            current.remove(panel.id());
            if (random.nextInt(4) > 0) {
                table.add(SearchRow.of(panel));
                current.put(panel.id(), panel);
            }
        }
        List<Filter> filters = SearchQuery.parse("", List.of(RANGE.key() + ">=10", "manufacturer!=m1"), null)
                .filters();
        Predicate<Panel> warm = panel -> panel.figure(RANGE).orElseThrow() >= 10;
        List<Panel> matches = current.values().stream()
                .filter(warm.and(panel -> !panel.manufacturer().equals("M1")))
                .sorted(Comparator.comparing(panel -> -panel.figure(RANGE).orElseThrow()))
                .toList();

        BitSet rows = table.currentRows();
        SpecFilters.narrow(rows, table, filters);
        FacetTally tally = FacetTally.narrow(rows, table, filters);

        assertThat(tally.total()).isEqualTo(matches.size()).isGreaterThan(50);
        assertThat(RowOrder.firstIds(rows, table, Sort.parse("-" + RANGE.key()), 50))
                .isEqualTo(matches.stream().limit(50).map(Panel::id).toList());
        Map<String, Long> byMaker = current.values().stream()
                .filter(warm)
                .collect(Collectors.groupingBy(Panel::manufacturer, Collectors.counting()));
        assertThat(tally.facets().get(0).values().stream().collect(Collectors.toMap(Count::value, Count::count)))
                .isEqualTo(byMaker);
        assertThat(table.isWornAfter(0)).isTrue();
    }

    private void add(PanelBuilder panel) {
        table.add(SearchRow.of(panel.build()));
    }

    private static PanelBuilder withRange(String model, Integer min, Integer typ, Integer max) {
        return Panel.builder("T", model)
                .spec(RANGE, SpecValue.of(decimal(min), decimal(typ), decimal(max), RANGE.unit()));
    }

    private static BigDecimal decimal(Integer figure) {
        return figure == null ? null : BigDecimal.valueOf(figure);
    }
}
