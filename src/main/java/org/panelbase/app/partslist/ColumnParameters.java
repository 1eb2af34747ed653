package org.panelbase.app.partslist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.panelbase.app.partslist.reading.ColumnChoices;
import org.panelbase.app.partslist.reading.ColumnRole;

/** The query parameters that say what a list's columns hold, in place of what would be worked out. */
public record ColumnParameters(
        @Parameter(description = "The column of the originals" + COLUMN) @RestQuery("original")
        List<String> original,

        @Parameter(description = "A column of candidates" + COLUMN) @RestQuery("candidate")
        List<String> candidate,

        @Parameter(description = "A column whose panels are judged both ways" + COLUMN) @RestQuery("either")
        List<String> either,

        @Parameter(description = "The column of the makers" + COLUMN) @RestQuery("maker")
        List<String> maker,

        @Parameter(description = "A column to pass over" + COLUMN) @RestQuery("unused")
        List<String> unused) {

    private static final String COLUMN =
            ", by its heading or letter. 2:C is column C of the second table. It may repeat";

    ColumnChoices choices() {
        return new ColumnChoices(Stream.of(ColumnRole.values())
                .flatMap(role -> columnsOf(role).stream()
                        .filter(column -> !column.isBlank())
                        .map(column -> new ColumnChoices.Choice(role, column)))
                .toList());
    }

    private List<String> columnsOf(ColumnRole role) {
        return switch (role) {
            case ORIGINAL -> original;
            case CANDIDATE -> candidate;
            case EITHER -> either;
            case MAKER -> maker;
            case UNUSED -> unused;
        };
    }
}
