package org.panelbase.app.finder;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panelbase.panel.NameReading;
import org.panelbase.panel.NameReading.Basis;

/** Typed text, which says how closely it names a candidate. It has no readings if it has no letter or digit. */
record SearchText(String text, List<NameReading> readings) {
    private static final String SIMILAR = "No name matches the text; this one is only like it.";

    static SearchText of(String text) {
        return new SearchText(text, NameReading.allOf(text));
    }

    /** A whole name counts before a part of one, whichever reading finds it. */
    Optional<SearchHit> match(Candidate candidate) {
        return readings.stream()
                .filter(reading -> reading.keys().stream().anyMatch(candidate.keys()::contains))
                .findFirst()
                .map(reading -> hit(candidate, ofWholeName(reading), reading))
                .or(() -> readings.stream()
                        .filter(reading -> isPartOfAName(reading, candidate))
                        .findFirst()
                        .map(reading -> hit(candidate, HitMatch.PART, reading)));
    }

    /** For what the library found. It also looks at product IDs and other words of an EDID, which no name shows. */
    SearchHit matchFound(Candidate candidate) {
        Optional<NameReading> product = readings.stream()
                .filter(reading -> reading.basis() == Basis.PRODUCT_ID)
                .findFirst();
        return match(candidate)
                .filter(hit -> product.isEmpty() || hit.match() != HitMatch.PART)
                .or(() -> product.map(reading -> hit(candidate, HitMatch.PRODUCT_ID, reading)))
                .orElseGet(() ->
                        readings.size() == 1 ? hit(candidate, HitMatch.PART, readings.get(0)) : similar(candidate));
    }

    static SearchHit similar(Candidate candidate) {
        return hit(candidate, HitMatch.SIMILAR, "", SIMILAR);
    }

    SearchHits ranked(List<SearchHit> found) {
        List<SearchHit> hits = found.stream()
                .sorted(Comparator.comparing(SearchHit::match).thenComparing(SearchHit::kind))
                .toList();
        return new SearchHits(hits, !hits.isEmpty() && isSure(hits.get(0), hits.subList(1, hits.size())));
    }

    /** Never where a suffix was dropped, a product ID stands for the model, or the text names other models too. */
    private boolean isSure(SearchHit first, List<SearchHit> others) {
        boolean unrivalled = others.stream()
                .noneMatch(other -> other.match() == first.match()
                        || (first.kind() == HitKind.LIBRARY && other.kind() != HitKind.LIBRARY));
        return switch (first.match()) {
            case EXACT -> unrivalled;
            case MODEL ->
                unrivalled
                        && readings.stream()
                                        .filter(reading -> reading.basis() == Basis.MODEL)
                                        .count()
                                == 1;
            case PART -> others.isEmpty() && first.note() == null;
            case WITHOUT_SUFFIX, PRODUCT_ID, SIMILAR -> false;
        };
    }

    private static HitMatch ofWholeName(NameReading reading) {
        return switch (reading.basis()) {
            case WHOLE_TEXT -> HitMatch.EXACT;
            case MODEL -> reading.dropped().isEmpty() ? HitMatch.MODEL : HitMatch.WITHOUT_SUFFIX;
            case PRODUCT_ID -> HitMatch.PRODUCT_ID;
        };
    }

    private static boolean isPartOfAName(NameReading reading, Candidate candidate) {
        return candidate.keys().stream()
                .filter(name -> !name.startsWith(NameReading.PRODUCT_MARK))
                .anyMatch(name -> reading.keys().stream().anyMatch(name::contains));
    }

    private static SearchHit hit(Candidate candidate, HitMatch match, NameReading reading) {
        return hit(candidate, match, reading.dropped(), reading.note());
    }

    private static SearchHit hit(Candidate candidate, HitMatch match, String dropped, String note) {
        return new SearchHit(
                candidate.kind(),
                candidate.id(),
                candidate.name(),
                candidate.summary(),
                candidate.page(),
                match,
                dropped.isEmpty() ? null : dropped,
                note.isEmpty() ? null : note);
    }
}
