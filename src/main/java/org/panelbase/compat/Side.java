package org.panelbase.compat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.audit.Audit;
import org.panelbase.audit.AuditFinding;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.compat.electrical.Supplies;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PixelRate;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.VideoPins;
import org.panelbase.pinout.Wire;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * The original panel, host or candidate in a replacement check, with the facts that several rules need computed once.
 */
public final class Side {
    /** What a candidate is taken to need where its depth is not stated. */
    public static final int USUAL_BITS_PER_COLOUR = 8;

    private final Panel panel;
    private final @Nullable Host host;
    private final List<Wiring> recorded;
    private final List<Wiring> wirings;
    private final Supplies supplies;
    private final Set<Signal> signals = new HashSet<>();
    private final VideoPins videoPins;
    private final @Nullable Edid edid;
    private final double megapixels;
    private @Nullable List<AuditFinding> audit;

    private Side(Panel panel, @Nullable Host host) {
        this.panel = panel;
        this.host = host;
        recorded = panel.connectors().stream()
                .map(connector -> Wiring.of(connector, panel.statedBus()))
                .toList();
        wirings = metByASystem(recorded);
        supplies = new Supplies(panel, wirings, host != null);
        wirings.forEach(wiring -> signals.addAll(wiring.signals()));
        videoPins = VideoPins.of(signals);
        Edid decoded = panel.edidBytes().map(EdidDecoder::decode).orElse(null);
        edid = decoded != null && decoded.isIntact() ? decoded : null;
        double fastest = Math.max(
                PixelRate.megahertz(panel, decoded).orElse(0.0),
                panel.figure(Spec.PIXEL_CLOCK).orElse(0.0));
        // A clock that is slower than the picture itself counts several pixels at a time.
        double picture = Stream.of(Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL, Spec.FRAME_RATE)
                .mapToDouble(spec -> panel.figure(spec).orElse(0.0))
                .reduce(1e-6, (product, figure) -> product * figure);
        megapixels = fastest > 0 ? fastest * Math.max(1, Math.ceil(picture / fastest)) : Double.NaN;
    }

    /** The main one first: that which carries the picture, wherever the record lists it. */
    private static List<Wiring> metByASystem(List<Wiring> recorded) {
        boolean ownDriver = recorded.stream()
                .anyMatch(wiring ->
                        wiring.video().bus() != null && wiring.signals().contains(Wire.VLED.signal()));
        var outer = new ArrayList<>(recorded.stream()
                .filter(wiring -> wiring.connector().internal() == null && !(ownDriver && hasOnlyLedStrings(wiring)))
                .toList());
        outer.stream()
                .min(Comparator.comparing((Wiring wiring) -> wiring.video().bus() == null)
                        .thenComparing(wiring -> wiring.connector().role() != Connector.Role.SIGNAL))
                .ifPresent(main -> {
                    outer.remove(main);
                    outer.add(0, main);
                });
        return List.copyOf(outer);
    }

    /** On a panel with its own driver, this is the cable from that driver to the LEDs. */
    private static boolean hasOnlyLedStrings(Wiring wiring) {
        return wiring.signals().stream().anyMatch(Signal::isCathode)
                && wiring.signals().stream()
                        .allMatch(signal -> signal.function() == PinFunction.LED_STRING || signal.is(Wire.NC));
    }

    public static Side of(Panel panel) {
        return new Side(panel, null);
    }

    public static Side of(Host host) {
        return new Side(host.asPanel(), host);
    }

    public Panel panel() {
        return panel;
    }

    public boolean isHost() {
        return host != null;
    }

    public boolean isGenericHost() {
        return isHost() && !isMeasured();
    }

    /**
     * Whether it is a particular board with known figures, rather than a generic host or a panel's datasheet limits.
     */
    public boolean isMeasured() {
        return host != null && !host.generic();
    }

    /**
     * The verdict when a candidate does not meet one of its figures. It is conditional unless the board is known,
     * since a board may not use the whole range that the original allows.
     */
    public Verdict unmet() {
        return isMeasured() ? Verdict.INCOMPATIBLE : Verdict.CONDITIONAL;
    }

    public SpecValue spec(Spec spec) {
        return panel.spec(spec);
    }

    /** The connectors that a system meets, the main one first. */
    public List<Wiring> wirings() {
        return wirings;
    }

    /** A connector's place in the record. */
    public int indexOf(Wiring wiring) {
        return recorded.indexOf(wiring);
    }

    /** NaN if it is not stated. */
    public double nominal(Spec spec) {
        return Decimals.orNaN(spec(spec).nominal());
    }

    public Supplies supplies() {
        return supplies;
    }

    public LedStrings leds() {
        return new LedStrings(panel, numberedCathodes());
    }

    public long numberedCathodes() {
        return signals.stream().filter(Signal::isNumberedCathode).count();
    }

    public boolean has(Wire wire) {
        return signals.contains(wire.signal());
    }

    public boolean has(PinFunction function) {
        return signals.stream().anyMatch(signal -> signal.function() == function);
    }

    public VideoPins videoPins() {
        return videoPins;
    }

    public @Nullable Bus statedBus() {
        return panel.statedBus();
    }

    /** From the pins where they show it, because datasheets' headings can be wrong. */
    public @Nullable Bus bus() {
        Bus wired = videoPins().bus();
        return wired != null ? wired : statedBus();
    }

    /** The stated count, else the pins'; 0 if neither is known. */
    public int lanes() {
        return count(Spec.LANES, videoPins().lanes());
    }

    public int channels() {
        return count(Spec.CHANNELS, videoPins().channels());
    }

    public Optional<Edid> edid() {
        return Optional.ofNullable(edid);
    }

    /** In Gbit/s, by the EDID's clock or the table's, whichever is faster. */
    public OptionalDouble linkLoad() {
        double load = loadAt(bitsPerColour().orElse(USUAL_BITS_PER_COLOUR));
        return Double.isNaN(load) ? OptionalDouble.empty() : OptionalDouble.of(load);
    }

    /** In Gbit/s; NaN without a clock. */
    public double loadAt(int bitsPerColour) {
        return megapixels * 3 * bitsPerColour / 1000;
    }

    /** With blanking, over all lanes or channels, in millions a second; NaN without a clock. */
    public double megapixels() {
        return megapixels;
    }

    /** As stated, else as in the EDID. */
    public Optional<Integer> bitsPerColour() {
        return Optional.of(count(
                        Spec.COLOR_DEPTH,
                        edid().map(read -> read.summary().bitsPerColor()).orElse(0)))
                .filter(bits -> bits > 0);
    }

    /** Where its record contradicts itself. */
    public List<AuditFinding> audit() {
        if (audit == null) {
            audit = isHost() ? List.of() : Audit.of(panel);
        }
        return audit;
    }

    private int count(Spec spec, int otherwise) {
        BigDecimal stated = spec(spec).nominal();
        return stated == null || stated.intValue() <= 0 ? otherwise : stated.intValue();
    }
}
