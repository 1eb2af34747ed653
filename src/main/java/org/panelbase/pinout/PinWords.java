package org.panelbase.pinout;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a pin table says by its symbol and description alone. Working that out costs more than all the rules
 * that use it, and a catalogue has few distinct rows, so each is read once.
 *
 * @param text the one copy that is kept
 * @param plainSymbol in upper case, without separators
 * @param railStem the word that a logic supply's symbol is built on, such as VCC
 * @param spelt what the symbol means without its connector
 * @param pair set if the symbol means nothing alone, and may name a line of a pair
 * @param suggestsAUse whether, on an unconnected pin, the words say more than that nothing is connected
 */
record PinWords(
        Text text,
        Symbol symbol,
        PinDescription description,
        String plainSymbol,
        String railStem,
        @Nullable Signal spelt,
        @Nullable PairSymbol pair,
        Optional<Volts> volts,
        boolean suggestsAUse,
        boolean suggestsPower,
        boolean mayBeOpen,
        boolean mayBeGrounded) {
    private static final Pattern RESERVED = Pattern.compile(
            "RESERV|RSV|TEST|RFU|DN[CU]|DO ?N.?T|FACTORY|INTERNAL USE|SUPPLIER|(KEEP|LEAVE|MUST BE) OPEN",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern RAIL_STEM = Pattern.compile("VCC|VDD|VCI");
    private static final int MAX_CHARACTERS_KEPT = 1_000_000;
    /** What an entry takes beside its text. */
    private static final int CHARACTERS_PER_ENTRY = 100;

    private static final LoadingCache<Text, PinWords> READ = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS_KEPT)
            .weigher((Text text, PinWords words) ->
                    CHARACTERS_PER_ENTRY + text.symbol.length() + text.description.length())
            .executor(Runnable::run)
            .build(PinWords::read);

    record Text(String symbol, String description) {
        static Text of(Pin pin) {
            return new Text(pin.symbol(), Objects.requireNonNullElse(pin.description(), ""));
        }

        /** All that decides which signal the pin carries. */
        Text start() {
            return new Text(Symbol.start(symbol), Symbol.start(description));
        }
    }

    static PinWords of(Pin pin) {
        return of(Text.of(pin));
    }

    static PinWords of(Text text) {
        return READ.get(text);
    }

    private static PinWords read(Text text) {
        Symbol symbol = Symbol.of(text.symbol);
        PinDescription description = PinDescription.of(text.description);
        Signal spelt = SymbolGrammar.read(symbol).orElse(null);
        Matcher stem = RAIL_STEM.matcher(symbol.compact());
        return new PinWords(
                text,
                symbol,
                description,
                symbol.compact(),
                stem.find() ? stem.group() : symbol.compact(),
                spelt,
                spelt == null ? PairSymbol.parse(symbol) : null,
                Volts.read(text.symbol, description),
                RESERVED.matcher(text.symbol + " " + text.description).find()
                        || !description.saysOnlyOpen()
                        || description.mayBeOpen(),
                description.saysSupply()
                        || description.aboutAVoltage()
                        || (spelt != null && spelt.kind().isPower()),
                description.mayBeOpen(),
                description.mayBeGrounded());
    }
}
