package org.panelbase.panel;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelbase.pinout.Connector;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Makes a {@link Panel}, or a changed copy of one. */
public final class PanelBuilder {
    private String manufacturer;
    private String model;
    private @Nullable Edition datasheet;
    private final Map<Spec, SpecValue> specs = new EnumMap<>(Spec.class);
    private List<Connector> connectors = List.of();
    private List<TimingMode> timingModes = List.of();
    private List<SequenceStep> powerSequence = List.of();
    private List<ReliabilityTest> reliability = List.of();
    private @Nullable Packaging packaging;
    private List<String> handling = List.of();
    private List<String> notes = List.of();
    private @Nullable String edid;
    private List<SourceDocument> documents = List.of();
    private @Nullable Procurement procurement;
    private List<Rail> rails = List.of();
    private boolean unreviewed;
    private boolean aiRead;

    PanelBuilder(String manufacturer, String model) {
        this.manufacturer = manufacturer;
        this.model = model;
    }

    PanelBuilder(Panel panel) {
        this(panel.manufacturer(), panel.model());
        datasheet = panel.datasheet();
        specs.putAll(panel.specs());
        connectors = panel.connectors();
        timingModes = panel.timingModes();
        powerSequence = panel.powerSequence();
        reliability = panel.reliability();
        packaging = panel.packaging();
        handling = panel.handling();
        notes = panel.notes();
        edid = panel.edid();
        documents = panel.documents();
        procurement = panel.procurement();
        rails = panel.rails();
        unreviewed = panel.needsReview();
        aiRead = panel.readByAi();
    }

    public PanelBuilder named(String manufacturer, String model) {
        this.manufacturer = manufacturer;
        this.model = model;
        return this;
    }

    public PanelBuilder spec(Spec spec, SpecValue value) {
        specs.put(spec, value);
        return this;
    }

    public PanelBuilder without(Spec spec) {
        specs.remove(spec);
        return this;
    }

    /** Replaces all specs. */
    public PanelBuilder specs(Map<Spec, SpecValue> values) {
        specs.clear();
        specs.putAll(values);
        return this;
    }

    public PanelBuilder datasheet(@Nullable Edition datasheet) {
        this.datasheet = datasheet;
        return this;
    }

    public PanelBuilder connectors(List<Connector> connectors) {
        this.connectors = connectors;
        return this;
    }

    public PanelBuilder timingModes(List<TimingMode> timingModes) {
        this.timingModes = timingModes;
        return this;
    }

    public PanelBuilder powerSequence(List<SequenceStep> powerSequence) {
        this.powerSequence = powerSequence;
        return this;
    }

    public PanelBuilder reliability(List<ReliabilityTest> reliability) {
        this.reliability = reliability;
        return this;
    }

    public PanelBuilder packaging(@Nullable Packaging packaging) {
        this.packaging = packaging;
        return this;
    }

    public PanelBuilder handling(List<String> handling) {
        this.handling = handling;
        return this;
    }

    public PanelBuilder notes(List<String> notes) {
        this.notes = notes;
        return this;
    }

    public PanelBuilder edid(@Nullable String edid) {
        this.edid = edid;
        return this;
    }

    public PanelBuilder documents(List<SourceDocument> documents) {
        this.documents = documents;
        return this;
    }

    public PanelBuilder procurement(@Nullable Procurement procurement) {
        this.procurement = procurement;
        return this;
    }

    public PanelBuilder rails(List<Rail> rails) {
        this.rails = rails;
        return this;
    }

    public PanelBuilder unreviewed(boolean unreviewed) {
        this.unreviewed = unreviewed;
        return this;
    }

    public PanelBuilder aiRead(boolean aiRead) {
        this.aiRead = aiRead;
        return this;
    }

    public Panel build() {
        return new Panel(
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
                rails,
                unreviewed,
                aiRead);
    }
}
