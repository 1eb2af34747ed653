package org.panelbase.datasheet.pins;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.draft.Found;
import org.panelbase.datasheet.pins.PartNumbers.Named;
import org.panelbase.datasheet.pins.PartNumbers.Remark;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Connector.ContactSide;
import org.panelbase.pinout.Connector.Form;
import org.panelbase.pinout.Plug;
import org.panelbase.text.Coded;
import org.panelbase.text.Groups;
import org.panelbase.text.wording.Phrases;

/** What a sheet says of one connector beside its pins: part, mate, maker, form, pitch, contact side and pin 1. */
final class ConnectorFacts {
    private static final Pattern PITCH = Phrases.named("connectors.pitch");
    private static final Pattern PITCH_TIMES_GAPS = Phrases.named("connectors.pitch-times-gaps");
    private static final Pattern GAPS_TIMES_PITCH = Phrases.named("connectors.gaps-times-pitch");
    private static final Pattern PIN_ONE = Phrases.named("connectors.pin-one");
    private static final Pattern FLAT_CABLE = Phrases.named("connectors.flat-cable");
    private static final Pattern CABLE_END = Phrases.named("connectors.cable-end");
    private static final Pattern STACKING = Phrases.named("connectors.board-to-board");
    private static final Pattern TOP = Phrases.named("connectors.top-contacts");
    private static final Pattern BOTTOM = Phrases.named("connectors.bottom-contacts");
    private static final Pattern BOTH = Phrases.named("connectors.contacts-on-both-sides");
    private static final Pattern AN_OPTION = Phrases.named("connectors.an-option");
    private static final Pattern MAKER_ROW = Phrases.named("connectors.maker-row");
    private static final Pattern COUNT = Phrases.named("connectors.pin-count");
    private static final String FAR = "It is printed apart from the pin table, and may be of another connector.";

    private final PrintedPinTable table;
    private final ConnectorPassages passages;
    private final String path;
    private final DraftNotes notes;
    private final List<Remark> near;
    private final List<Remark> far;
    private final List<Remark> ofTheCable;
    private final int pins;

    ConnectorFacts(PrintedPinTable table, ConnectorPassages passages, String path, DraftNotes notes) {
        this.table = table;
        this.passages = passages;
        this.path = path;
        this.notes = notes;
        this.near = passages.about(table);
        this.far = passages.farFrom(table);
        this.pins = table.connector().positions();
        this.ofTheCable = far.stream().filter(this::namesThisCable).toList();
    }

    Connector connector(boolean internal) {
        List<Named> numbers = passages.numbersFor(table);
        Optional<Found<Named, Remark>> mate =
                numbers.stream().filter(Named::mate).findFirst().map(this::weighed);
        Optional<Found<Named, Remark>> part = numbers.stream()
                .filter(named -> !named.mate() && mate.stream().noneMatch(other -> isRepeated(other.value(), named)))
                .findFirst()
                .map(this::weighed);
        Optional<Found<BigDecimal, Remark>> drawn = Found.first(
                Stream.concat(near.stream(), far.stream()).toList(),
                this::drawnPitch,
                passages.isOnlyOneWithItsCount(table) ? null : FAR);
        Optional<Found<BigDecimal, Remark>> pitch = Found.first(near, ConnectorFacts::statedPitch)
                .or(() -> drawn)
                .or(() -> Found.first(ofTheCable, ConnectorFacts::statedPitch, FAR));
        List<Found<Named, Remark>> parts =
                Stream.concat(part.stream(), mate.stream()).toList();
        Optional<Found<Form, Remark>> familyForm = formOfAFamily(parts);
        Optional<Found<Form, Remark>> form = familyForm.or(() -> statedForm(parts, drawn));
        Optional<Found<ContactSide, Remark>> side = form.filter(found -> found.value() == Form.FLAT_CABLE)
                .flatMap(flat -> Found.first(near, ConnectorFacts::contactSide)
                        .or(() -> Found.first(ofTheCable, ConnectorFacts::contactSide, FAR)));
        return new Connector(
                table.connector().role(),
                noted("maker", part.flatMap(this::maker)),
                noted("part", part.map(found -> found.with(found.value().number()))),
                noted("mate", mate.map(found -> found.with(found.value().number()))),
                noted("pitchMm", pitch),
                null,
                noted("pinOne", Found.first(near, ConnectorFacts::pinOne)),
                table.connector().source(),
                table.connector().pins(),
                noted("form", form.filter(found -> found.value() == Form.FLAT_CABLE || familyForm.isEmpty())),
                noted("contactSide", side),
                internal);
    }

    /** A drawing may repeat the recommended socket without the word that makes it the mate. */
    private static boolean isRepeated(Named mate, Named other) {
        return mate.number().startsWith(other.number()) || other.number().startsWith(mate.number());
    }

    private Found<Named, Remark> weighed(Named named) {
        Plug plug = Plug.ofPart(named.number());
        String doubt = null;
        if (plug.contacts() > 0 && plug.contacts() != pins) {
            doubt = "This part has %d contacts, and the pin table has %d.".formatted(plug.contacts(), pins);
        } else if (!passages.ties(named.remark(), table) && plug.contacts() == 0) {
            doubt = FAR;
        }
        return new Found<>(named, named.remark(), doubt);
    }

    private Optional<Found<String, Remark>> maker(Found<Named, Remark> part) {
        return Optional.ofNullable(part.value().maker())
                .map(part::with)
                .or(() -> near.stream()
                        .filter(remark -> remark.has(MAKER_ROW))
                        .findFirst()
                        .flatMap(row -> {
                            // Of several makers in columns, it does not show which is this part's.
                            List<String> makers = PartNumbers.MAKER
                                    .matcher(row.text())
                                    .results()
                                    .map(MatchResult::group)
                                    .toList();
                            return makers.size() == 1
                                    ? Optional.of(new Found<>(makers.get(0), row, part.doubt()))
                                    : Optional.empty();
                        }));
    }

    private static Optional<Found<Form, Remark>> formOfAFamily(List<Found<Named, Remark>> parts) {
        return parts.stream()
                .flatMap(part -> Stream.ofNullable(
                                Plug.ofPart(part.value().number()).family())
                        .map(family -> part.with(family.form())))
                .findFirst();
    }

    /** A flat cable may end in a plug of its own, so the words for that come before "FPC". */
    private Optional<Found<Form, Remark>> statedForm(
            List<Found<Named, Remark>> parts, Optional<Found<BigDecimal, Remark>> drawn) {
        List<Remark> own =
                Stream.concat(parts.stream().map(Found::source), near.stream()).toList();
        return saying(own, STACKING, Form.PLUG, null)
                .or(() -> saying(own, FLAT_CABLE, Form.FLAT_CABLE, null))
                .or(() -> saying(ofTheCable, STACKING, Form.PLUG, FAR))
                .or(() -> saying(ofTheCable, FLAT_CABLE, Form.FLAT_CABLE, FAR))
                .or(() -> drawn.filter(pitch ->
                                parts.isEmpty() && far.stream().anyMatch(remark -> isBeside(pitch.source(), remark)))
                        .map(pitch -> pitch.with(Form.FLAT_CABLE)));
    }

    private static boolean isBeside(Remark pitch, Remark other) {
        return other.has(CABLE_END)
                && other.line().row().page() == pitch.line().row().page();
    }

    /** Whether a remark elsewhere gives the table's count of pins, or is a summary's row on the one signal connector. */
    private boolean namesThisCable(Remark remark) {
        List<Integer> counts = COUNT.matcher(remark.words())
                .results()
                .map(count -> Integer.valueOf(count.group(1)))
                .toList();
        if (!counts.isEmpty()) {
            return counts.contains(pins) && (remark.has(PartNumbers.SUBJECT) || remark.has(FLAT_CABLE));
        }
        return table.connector().role() == Connector.Role.SIGNAL
                && remark.has(PartNumbers.SUBJECT)
                && (remark.has(PITCH)
                        || (remark.line().about(Topic.GENERAL)
                                && remark.line().cells().size() > 1));
    }

    private static Optional<BigDecimal> statedPitch(Remark remark) {
        return PITCH.matcher(remark.words()).results().findFirst().map(found -> new BigDecimal(Groups.first(found)));
    }

    /** A drawing gives the width of the contacts as "P0.5×(40-1)=19.5". The sum must hold, for this table's count. */
    private Optional<BigDecimal> drawnPitch(Remark remark) {
        return Stream.concat(
                        PITCH_TIMES_GAPS
                                .matcher(remark.words())
                                .results()
                                .flatMap(sum -> checked(sum.group(1), sum.group(2), sum.group(3))),
                        GAPS_TIMES_PITCH
                                .matcher(remark.words())
                                .results()
                                .flatMap(sum -> checked(sum.group(2), sum.group(1), sum.group(3))))
                .findFirst();
    }

    private Stream<BigDecimal> checked(String pitch, String count, String width) {
        var millimetres = new BigDecimal(pitch);
        int printed = Integer.parseInt(count);
        boolean holds = (printed == pins || printed == pins - 1)
                && millimetres.multiply(BigDecimal.valueOf(pins - 1L)).compareTo(new BigDecimal(width)) == 0;
        return holds ? Stream.of(millimetres) : Stream.empty();
    }

    private static Optional<ContactSide> contactSide(Remark remark) {
        if (remark.has(BOTH)) {
            return Optional.of(ContactSide.BOTH);
        }
        return remark.has(AN_OPTION) || remark.has(TOP) == remark.has(BOTTOM)
                ? Optional.empty()
                : Optional.of(remark.has(TOP) ? ContactSide.TOP : ContactSide.BOTTOM);
    }

    private static Optional<Connector.Side> pinOne(Remark remark) {
        return PIN_ONE.matcher(remark.words())
                .results()
                .findFirst()
                .flatMap(found -> Coded.find(Connector.Side.class, Groups.first(found)));
    }

    private static Optional<Found<Form, Remark>> saying(
            List<Remark> remarks, Pattern phrase, Form form, @Nullable String doubt) {
        return Found.first(remarks, remark -> remark.has(phrase) ? Optional.of(form) : Optional.empty(), doubt);
    }

    private <T> @Nullable T noted(String name, Optional<Found<T, Remark>> found) {
        found.ifPresent(
                read -> notes.read(path + "." + name, read.source().line().row(), read.doubt()));
        return found.map(Found::value).orElse(null);
    }
}
