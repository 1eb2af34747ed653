package org.panelbase.platform.http;

import io.quarkus.logging.Log;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.CharacterCodingException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.panelbase.text.BadInput;

/** Says what any exception means to the user. */
public final class Failures {
    static final Problem WRONG_METHOD = fromFramework(405);

    /** SQL states of a server that is gone, starting or out of room. A pool that timed out gives none. */
    private static final Pattern DATABASE_AWAY = Pattern.compile("08...|53...|57P0.|null");

    private static final Pattern RIVAL_WRITER = Pattern.compile("40001|40P01");
    private static final String ZERO_BYTE = "22021";

    private Failures() {}

    public static Problem explain(Throwable failure) {
        for (Throwable cause : causesOf(failure)) {
            Optional<Problem> known = recognise(cause);
            if (known.isPresent()) {
                return known.get();
            }
        }
        Log.error("A request failed", failure);
        return Problem.of(500, "Panelbase failed at this request. Its log has the cause.");
    }

    /** The transaction manager reports why a commit failed as a suppressed exception. */
    private static List<Throwable> causesOf(Throwable failure) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        return Stream.concat(
                        causes.stream(),
                        causes.stream()
                                .flatMap(cause -> Arrays.stream(cause.getSuppressed()))
                                .flatMap(ExceptionUtils::stream))
                .toList();
    }

    private static Optional<Problem> recognise(Throwable cause) {
        if (cause instanceof BadInput refusal) {
            return Optional.of(Problem.of(refusal));
        }
        if (cause instanceof SQLException failure) {
            return fromDatabase(String.valueOf(failure.getSQLState()));
        }
        if (cause instanceof ClosedChannelException || cause instanceof HttpClosedException) {
            return Optional.of(Problem.of(400, "The client closed the connection."));
        }
        if (isFromTheMultipartParser(cause)) {
            return Optional.of(Problem.of(
                    400,
                    "The multipart body is cut off or malformed, or does not use the boundary that its type names."));
        }
        if (cause instanceof CharacterCodingException) {
            return Optional.of(Problem.of(422, "The file changes its encoding part-way. Save it as UTF-8."));
        }
        if (cause instanceof WebApplicationException refusal
                && !(refusal.getCause() instanceof BadInput)
                && refusal.getResponse().getStatus() < 500) {
            return Optional.of(fromFramework(refusal.getResponse().getStatus()));
        }
        return Optional.empty();
    }

    /** It reports a body that is cut off by a plain IOException. One from the disk or the network is thrown by other code. */
    private static boolean isFromTheMultipartParser(Throwable cause) {
        StackTraceElement[] trace = cause.getStackTrace();
        return (cause instanceof IOException || cause instanceof MultipartParser.MalformedMessageException)
                && trace.length > 0
                && trace[0].getClassName().startsWith(MultipartParser.class.getPackageName());
    }

    private static Optional<Problem> fromDatabase(String state) {
        if (DATABASE_AWAY.matcher(state).matches()) {
            return Optional.of(Problem.of(503, "The database is not available. Try again shortly."));
        }
        if (RIVAL_WRITER.matcher(state).matches()) {
            return Optional.of(
                    Problem.of(409, "Someone else was changing the same data, so nothing was saved. Try again."));
        }
        return state.equals(ZERO_BYTE)
                ? Optional.of(Problem.of(400, "The request holds a zero byte, which no name or text can hold."))
                : Optional.empty();
    }

    private static Problem fromFramework(int status) {
        return Problem.of(
                status,
                switch (status) {
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that method.";
                    case 406 -> "This address cannot answer in any type that the Accept header allows.";
                    case 413 -> "The request is larger than this address takes.";
                    case 414 ->
                        String.format(
                                Locale.ROOT,
                                "An address can have at most %,d characters.",
                                AddressLimit.MAX_CHARACTERS);
                    case 415 -> "This address does not take that Content-Type.";
                    default -> "The request cannot be read.";
                });
    }
}
