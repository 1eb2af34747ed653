package org.panelbase.panel;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Connector;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * Everything known about one panel model.
 *
 * @param connectors the main one first
 * @param timingModes modes besides the default one, whose figures are in {@code specs}
 * @param handling precautions, in the editor's words
 * @param notes what else the datasheet says, or what the editor saw in it
 * @param edid the bytes in lower-case hex, exactly as given
 * @param rails supplies that have no spec of their own, and absolute maxima of those that have
 * @param unreviewed true if it was saved as its datasheet was read, and no editor has confirmed it since
 * @param aiRead true if a language model, not a person, read and checked it, and no editor has confirmed it since
 */
public record Panel(
        String manufacturer,
        String model,
        @Nullable Edition datasheet,
        Map<Spec, SpecValue> specs,
        List<Connector> connectors,
        List<TimingMode> timingModes,
        List<SequenceStep> powerSequence,
        List<ReliabilityTest> reliability,
        @Nullable Packaging packaging,
        List<String> handling,
        List<String> notes,
        @Nullable String edid,
        List<SourceDocument> documents,
        @Nullable Procurement procurement,
        List<Rail> rails,
        @Nullable Boolean unreviewed,
        @Nullable Boolean aiRead) {

    public Panel {
        specs = Spec.inOrder(specs);
        connectors = List.copyOf(connectors);
        timingModes = List.copyOf(timingModes);
        powerSequence = List.copyOf(powerSequence);
        reliability = List.copyOf(reliability);
        handling = List.copyOf(handling);
        notes = List.copyOf(notes);
        documents = List.copyOf(documents);
        rails = List.copyOf(rails);
        unreviewed = Boolean.TRUE.equals(unreviewed) ? unreviewed : null;
        aiRead = Boolean.TRUE.equals(aiRead) ? aiRead : null;
    }

    public Panel(
            String manufacturer,
            String model,
            @Nullable Edition datasheet,
            Map<Spec, SpecValue> specs,
            List<Connector> connectors,
            List<TimingMode> timingModes,
            List<SequenceStep> powerSequence,
            List<ReliabilityTest> reliability,
            @Nullable Packaging packaging,
            List<String> handling,
            List<String> notes,
            @Nullable String edid,
            List<SourceDocument> documents,
            @Nullable Procurement procurement) {
        this(
                manufacturer,
                model,
                datasheet,
                specs,
                connectors,
                timingModes,
                powerSequence,
                reliability,
                packaging,
                handling,
                notes,
                edid,
                documents,
                procurement,
                List.of(),
                null,
                null);
    }

    public static PanelBuilder builder(String manufacturer, String model) {
        return new PanelBuilder(manufacturer, model);
    }

    public PanelBuilder toBuilder() {
        return new PanelBuilder(this);
    }

    public String id() {
        return PanelNames.id(manufacturer, model);
    }

    public String name() {
        return manufacturer + " " + model;
    }

    public boolean needsReview() {
        return unreviewed != null;
    }

    public boolean readByAi() {
        return aiRead != null;
    }

    /** Whether it has a mark that an editor's confirmation takes off: "not reviewed" or "read by AI". */
    public boolean unconfirmed() {
        return needsReview() || readByAi();
    }

    /** This panel as the next revision of another. Leaving out a mark does not take it off. */
    public Panel after(Panel current) {
        return toBuilder()
                .unreviewed(needsReview() || current.needsReview())
                .aiRead(readByAi() || current.readByAi())
                .build();
    }

    /** {@link SpecValue#ABSENT} if the datasheet does not give it. */
    public SpecValue spec(Spec spec) {
        return specs.getOrDefault(spec, SpecValue.ABSENT);
    }

    /** The nominal figure, for arithmetic that need not be exact. */
    public Optional<Double> figure(Spec spec) {
        return Optional.ofNullable(spec(spec).nominal()).map(BigDecimal::doubleValue);
    }

    /** A timing spec in the default mode and in each further one, where it has a number. */
    public List<SpecValue> inEachMode(Spec spec) {
        Stream<SpecValue> further =
                timingModes.stream().map(mode -> mode.specs().getOrDefault(spec, SpecValue.ABSENT));
        return Stream.concat(Stream.of(spec(spec)), further)
                .filter(SpecValue::hasNumber)
                .toList();
    }

    public @Nullable Bus statedBus() {
        return Bus.labelled(spec(Spec.INTERFACE_TYPE).text()).orElse(null);
    }

    public Optional<Connector> mainConnector() {
        return connectors.stream().findFirst();
    }

    public Optional<SequenceStep> delay(Delay meaning) {
        return powerSequence.stream().filter(step -> step.meaning() == meaning).findFirst();
    }

    public Optional<byte[]> edidBytes() {
        return Optional.ofNullable(edid).map(HexFormat.of()::parseHex);
    }

    /** That of its EDID, as in AUO70ED. */
    public Optional<String> productId() {
        return edidBytes().map(bytes -> EdidDecoder.decode(bytes).identity().productId());
    }

    public List<String> aliases() {
        return procurement == null ? List.of() : procurement.aliases();
    }

    public @Nullable Lifecycle lifecycle() {
        return procurement == null ? null : procurement.lifecycle();
    }
}
