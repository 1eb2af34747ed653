package org.panelbase.edid;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** One EDID: its bytes, what they say, and what is wrong with them. */
public final class Edid {
    public static final int BLOCK_SIZE = 128;
    public static final int MAX_BLOCKS = 256;

    private final byte[] bytes;
    private final EdidSummary summary;
    private final List<EdidFinding> findings;
    private final List<UnitBytes> unitBytes;

    public Edid(byte[] bytes, EdidSummary summary, List<EdidFinding> findings, List<UnitBytes> unitBytes) {
        this.unitBytes = List.copyOf(unitBytes);
        this.bytes = bytes.clone();
        this.summary = summary;
        this.findings = List.copyOf(findings);
    }

    /** The declared blocks as they were given, without the padding or repeats that followed them. */
    public byte[] bytes() {
        return bytes.clone();
    }

    public String hex() {
        return HexFormat.of().formatHex(bytes);
    }

    public EdidSummary summary() {
        return summary;
    }

    public EdidIdentity identity() {
        return summary.identity();
    }

    /** Worst first, then in the order of their bytes. */
    public List<EdidFinding> findings() {
        return findings;
    }

    public List<UnitBytes> unitBytes() {
        return unitBytes;
    }

    public boolean has(EdidCheck check) {
        return findings.stream().anyMatch(finding -> finding.code() == check);
    }

    /**
     * The worst reason why these bytes are no evidence of what a display is. Linux puts up with some such damage, so the
     * status does not tell.
     */
    public Optional<EdidFinding> damage() {
        return findings.stream().filter(EdidFinding::showsDamage).findFirst();
    }

    public boolean isIntact() {
        return damage().isEmpty();
    }

    public EdidStatus status() {
        if (findings.isEmpty()) {
            return EdidStatus.VALID;
        }
        return switch (findings.get(0).severity()) {
            case ERROR -> EdidStatus.BROKEN;
            case WARNING -> EdidStatus.QUIRKS;
            case INFO -> EdidStatus.VALID;
        };
    }
}
