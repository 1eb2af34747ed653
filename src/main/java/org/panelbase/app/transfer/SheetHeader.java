package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.panel.PanelNames;
import org.panelbase.sheet.SheetRow;
import org.panelbase.spec.Group;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecForm;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;
import org.panelbase.text.Coded;
import org.panelbase.text.Nearest;

/**
 * What the columns of an imported sheet are, in whatever order, letter case and punctuation they come. A spec
 * is named by its key, or by its label on the pages.
 *
 * @param facts by the column's position
 * @param ignored the names of columns that mean nothing here
 * @param headings the row that this was read from
 */
record SheetHeader(
        Map<Identity, Integer> identity, Map<Integer, SheetColumn> facts, List<String> ignored, SheetRow headings) {
    /** The columns that say which panel a row is, and which revision of it was exported. */
    public enum Identity implements Coded {
        ID,
        REVISION,
        MANUFACTURER,
        MODEL;

        /** Every cell of a file is asked whether it is a heading. */
        private static final int MAX_NAME_LENGTH = 40;

        private static final Set<String> MAKER_NAMES = keys("maker", "mfr", "brand");
        private static final Set<String> MODEL_NAMES = keys("model number", "model no", "model name", "mpn");

        static Optional<Identity> named(String header) {
            if (header.length() > MAX_NAME_LENGTH) {
                return Optional.empty();
            }
            String key = PanelNames.searchKey(header);
            if (MAKER_NAMES.contains(key)) {
                return Optional.of(MANUFACTURER);
            }
            return MODEL_NAMES.contains(key) ? Optional.of(MODEL) : Coded.find(Identity.class, header);
        }

        private static Set<String> keys(String... names) {
            return Arrays.stream(names).map(PanelNames::searchKey).collect(Collectors.toUnmodifiableSet());
        }
    }

    private static final Pattern NAME_AND_UNIT = Pattern.compile("([^\\[(［（]*)[\\[(［（](.*)[])］）]");
    private static final Map<String, SheetColumn> BY_NAME = byName();

    public static boolean isHeader(SheetRow row) {
        Set<Identity> found = row.filledColumns()
                .mapToObj(row::cell)
                .flatMap(cell -> Identity.named(cell).stream())
                .collect(Collectors.toSet());
        return found.contains(Identity.ID) || found.containsAll(Set.of(Identity.MANUFACTURER, Identity.MODEL));
    }

    static boolean isKnown(String heading) {
        return Identity.named(heading).isPresent() || BY_NAME.containsKey(PanelNames.searchKey(withoutUnit(heading)));
    }

    /** Refuses a header with a mistyped or repeated column, since its values would be lost. */
    public static SheetHeader of(SheetRow row) {
        var identity = new EnumMap<Identity, Integer>(Identity.class);
        var facts = new LinkedHashMap<Integer, SheetColumn>();
        var ignored = new ArrayList<String>();
        var errors = new ArrayList<FieldError>();
        var taken = new HashSet<String>();
        for (int position :
                row.filledColumns().filter(column -> isHeaded(row, column)).toArray()) {
            String name = row.cell(position);
            try {
                requireReadable(row, position);
                Optional<Identity> identifying = Identity.named(name);
                Optional<SheetColumn> column = column(name);
                if (identifying.isPresent()) {
                    requireOnce(identity.put(identifying.get(), position) == null);
                } else if (column.isEmpty()) {
                    ignored.add(name);
                } else if (!(column.get() instanceof SpecColumn part
                        && part.spec().derived())) {
                    requireOnce(taken.add(column.get().header()));
                    facts.put(position, inUnitOf(name, column.get()));
                }
            } catch (BadInput fault) {
                errors.add(new FieldError(name, fault.detail()));
            }
        }
        if (!errors.isEmpty()) {
            throw BadInput.invalid(errors);
        }
        return new SheetHeader(identity, facts, ignored, row);
    }

    boolean isHeaded(int column) {
        return isHeaded(headings, column);
    }

    /** A heading that is merged across is that of its first column alone. */
    private static boolean isHeaded(SheetRow row, int column) {
        boolean repeats = row.continuesMerge(column) && row.cell(column).equals(row.cell(column - 1));
        return row.problem(column).isPresent() || (!row.cell(column).isEmpty() && !repeats);
    }

    /** Refuses a cell that only looks empty, such as a formula without a result. */
    static void requireReadable(SheetRow row, int column) {
        row.problem(column).ifPresent(problem -> {
            throw BadInput.invalid(SheetRow.columnName(column) + row.line() + " cannot be read. " + problem);
        });
    }

    /** Empty if the sheet has no such column. */
    public String cell(SheetRow row, Identity column) {
        return row.cell(identity.getOrDefault(column, -1));
    }

    private static Optional<SheetColumn> column(String header) {
        String name = withoutUnit(header);
        SheetColumn column = BY_NAME.get(PanelNames.searchKey(name));
        int dot = name.indexOf('.');
        if (column == null
                && dot > 0
                && Coded.find(Group.class, name.substring(0, dot)).isPresent()) {
            throw BadInput.invalid("There is no such column." + Nearest.hint(Spec.keysNear(name.strip())));
        }
        return Optional.ofNullable(column);
    }

    private static String withoutUnit(String header) {
        Matcher withUnit = NAME_AND_UNIT.matcher(header);
        return withUnit.matches() ? withUnit.group(1) : header;
    }

    private static SheetColumn inUnitOf(String header, SheetColumn column) {
        Matcher withUnit = NAME_AND_UNIT.matcher(header);
        return withUnit.matches() && column instanceof SpecColumn part
                ? new SpecColumn(
                        part.spec(),
                        part.part(),
                        SpecForm.unit(withUnit.group(2), part.spec().unit()))
                : column;
    }

    private static void requireOnce(boolean isFirst) {
        if (!isFirst) {
            throw BadInput.invalid("This column is there twice.");
        }
    }

    private static Map<String, SheetColumn> byName() {
        var columns = new HashMap<String, SheetColumn>();
        for (ProcurementColumn column : ProcurementColumn.values()) {
            columns.put(PanelNames.searchKey(column.header()), column);
        }
        columns.put(PanelNames.searchKey("lifecycle status"), ProcurementColumn.LIFECYCLE);
        columns.put(PanelNames.searchKey("alias"), ProcurementColumn.ALIASES);
        columns.put(PanelNames.searchKey(ReviewColumn.UNREVIEWED.header()), ReviewColumn.UNREVIEWED);
        for (Spec spec : Spec.values()) {
            for (SpecColumn column : SpecColumn.of(spec)) {
                for (String name : List.of(spec.key(), spec.label())) {
                    columns.put(PanelNames.searchKey(name + column.part().code()), column);
                    if (column.part() == (spec.numeric() ? SpecColumn.Part.TYP : SpecColumn.Part.TEXT)) {
                        columns.put(PanelNames.searchKey(name), column);
                    }
                }
            }
        }
        return Map.copyOf(columns);
    }
}
