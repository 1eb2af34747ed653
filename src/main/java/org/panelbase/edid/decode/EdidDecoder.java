package org.panelbase.edid.decode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.LinuxMode;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.DecodingReport;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;

/** Decodes any bytes as far as they go. It never throws: what is wrong becomes a finding. */
public final class EdidDecoder {
    private EdidDecoder() {}

    public static Edid decode(byte[] dump) {
        return decode(dump, List.of());
    }

    /** Decodes a dump that comes with remarks on how it was read. */
    public static Edid decode(byte[] dump, List<EdidFinding> remarks) {
        var report = new DecodingReport(false);
        remarks.forEach(report::add);
        return decode(dump, report, new DisplayFacts());
    }

    /** Every field of an EDID in words, in the order of the blocks. */
    public static List<EdidField> fields(Edid edid) {
        var report = new DecodingReport(true);
        decode(edid.bytes(), report, new DisplayFacts());
        return report.fields();
    }

    /** The detailed timings that a Linux driver can be given, as Linux would use them, in the order of their bytes. */
    public static List<LinuxMode> linuxModes(Edid edid) {
        var facts = new DisplayFacts();
        decode(edid.bytes(), new DecodingReport(false), facts);
        return new LinuxReading(Region.of(edid.bytes()), facts).modes(edid);
    }

    private static Edid decode(byte[] dump, DecodingReport report, DisplayFacts facts) {
        var extent = new DumpExtent(dump);
        byte[] bytes = Arrays.copyOf(dump, extent.length());
        Optional<FailedRead> failed = FailedRead.of(dump);
        var edid =
                new Region(bytes, report).at(0, failed.map(FailedRead::trusted).orElse(bytes.length));
        var base = new BaseBlock(edid.at(0, Edid.BLOCK_SIZE), facts);
        List<String> blocks = new Extensions(edid, base, facts).read();
        EdidSummary summary = base.finish(edid, blocks);
        if (new LinuxReading(edid, facts).findsNoMode()) {
            edid.at(54, Timings.DESCRIPTOR_SIZE).flag(EdidCheck.NO_TIMING, "No block lists a mode that Linux can use.");
        }
        extent.findings().forEach(report::add);
        List<EdidFinding> findings =
                failed.map(read -> List.of(read.finding())).orElseGet(() -> worthTelling(edid, report.findings()));
        return new Edid(bytes, summary, findings, report.unitBytes());
    }

    /** In the missing part of a block, every other finding would be noise. */
    private static List<EdidFinding> worthTelling(Region edid, List<EdidFinding> findings) {
        if (edid.length() % Edid.BLOCK_SIZE == 0 && edid.length() > 0) {
            return findings;
        }
        int cutBlock = edid.length() / Edid.BLOCK_SIZE * Edid.BLOCK_SIZE;
        return findings.stream()
                .filter(finding -> finding.offset() < cutBlock
                        || finding.code() == EdidCheck.TRUNCATED
                        || finding.code() == EdidCheck.DOUBTFUL_PASTE
                        || finding.code() == EdidCheck.BAD_HEADER)
                .toList();
    }
}
