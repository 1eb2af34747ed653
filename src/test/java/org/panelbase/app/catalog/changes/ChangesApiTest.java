package org.panelbase.app.catalog.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.panelbase.testing.Api.admin;
import static org.panelbase.testing.Api.anonymous;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.app.catalog.history.Revisions;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;

@QuarkusTest
class ChangesApiTest {
    private static final Change CHANGE = new Change("tester", null);

    @Inject
    PanelWriter writer;

    @Inject
    Revisions revisions;

    @Inject
    DataSource dataSource;

    @Inject
    Sql sql;

    private Follower follower;

    /** A client that keeps its cursor. */
    private static final class Follower {
        private String cursor;

        Follower(String cursor) {
            this.cursor = cursor;
        }

        List<FeedItem> catchUp(int size) {
            var seen = new ArrayList<FeedItem>();
            ChangeFeed.Changes page;
            do {
                page = anonymous()
                        .get("/changes?after={after}&size={size}", cursor, size)
                        .then()
                        .statusCode(200)
                        .extract()
                        .as(ChangeFeed.Changes.class);
                assertThat(page.items()).hasSizeLessThanOrEqualTo(size);
                seen.addAll(page.items());
                cursor = page.next();
            } while (page.items().size() == size);
            return seen;
        }
    }

    @BeforeEach
    void startAtTheEnd() {
        follower = new Follower("");
        follower.catchUp(1000);
    }

    @Test
    void itStartsWithTheStarterPanels() {
        anonymous().get("/changes?size=4").then().body("items.id", hasItem(Api.EDP_30));
    }

    @Test
    void everyKindOfWriteAppearsInOrder() {
        Panel panel = newPanel().toBuilder().unreviewed(true).build();
        Panel renamed = newPanel();
        String id = Api.store(panel);
        byte[] edited =
                Json.write(panel.toBuilder().notes(List.of("Edited")).build()).getBytes(UTF_8);
        admin().body(edited).post("/import").then().body("updated", equalTo(1));
        admin().body(edited).post("/import").then().body("unchanged", equalTo(1));
        revisions.revert(id, 1, Precondition.ANY, CHANGE);
        revisions.confirm(id, Precondition.ANY, CHANGE);
        admin().delete("/panels/" + id).then().statusCode(204);
        admin().post("/panels/" + id + "/restore").then().statusCode(200);
        revisions.rename(id, Precondition.ANY, renamed, CHANGE);

        assertThat(follower.catchUp(3))
                .containsExactly(
                        new FeedItem(id, 1, false),
                        new FeedItem(id, 2, false),
                        new FeedItem(id, 3, false),
                        new FeedItem(id, 4, false),
                        new FeedItem(id, 5, true),
                        new FeedItem(id, 6, false),
                        new FeedItem(id, 7, true),
                        created(renamed));
    }

    @Test
    void anImportThatBeganFirstAndCommitsLastComesAfterTheCursor() {
        Panel slow = newPanel();
        Panel quick = newPanel();

        QuarkusTransaction.requiringNew().run(() -> {
            writer.saveAll(List.of(slow), CHANGE);
            Api.store(quick);
            assertThat(follower.catchUp(10)).containsExactly(created(quick));
        });

        assertThat(follower.catchUp(10)).containsExactly(created(slow));
    }

    @Test
    void aWriteThatIsRolledBackNeverAppears() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    writer.save(newPanel(), Precondition.NEW, CHANGE);
                    throw new IllegalStateException("broken off");
                }))
                .hasMessage("broken off");
        Panel next = newPanel();
        Api.store(next);

        assertThat(follower.catchUp(10)).containsExactly(created(next));
    }

    @Test
    void theSnapshotOfABackupHoldsNothingBack() throws SQLException {
        Panel panel = newPanel();
        try (Connection backup = dataSource.getConnection();
                Statement statement = backup.createStatement()) {
            backup.setAutoCommit(false);
            statement.execute("set transaction isolation level repeatable read, read only");
            statement.execute("select pg_current_xact_id(), count(*) from panel_change, panel_change_queue");
            Api.store(panel);

            assertThat(follower.catchUp(10)).containsExactly(created(panel));
            backup.rollback();
        }
    }

    @Test
    void concurrentFollowersOfConcurrentWritersEachSeeEveryRevisionOnceAndInOrder() {
        List<Panel> panels = Stream.generate(ChangesApiTest::newPanel).limit(6).toList();
        var writing = CompletableFuture.allOf(IntStream.range(0, 4)
                .mapToObj(seed -> inThread(() -> writeAtRandom(panels, seed)))
                .toArray(CompletableFuture<?>[]::new));
        var other = new Follower(follower.cursor);
        var seenByOther = inThread(() -> follow(other, 7, writing));

        List<FeedItem> seen = follow(follower, 2, writing);

        writing.join();
        assertThat(seenByOther.join()).isEqualTo(seen);
        for (Panel panel : panels) {
            assertThat(seen.stream().filter(change -> change.id().equals(panel.id())))
                    .isNotEmpty()
                    .containsExactlyElementsOf(sql.list(
                            "select revision from panel_revision where panel_id = ? order by 1",
                            row -> new FeedItem(panel.id(), row.getInt(1), false),
                            panel.id()));
        }
    }

    @Test
    void anEmptyPageHandsTheCursorBack() {
        anonymous()
                .get("/changes?after=" + follower.cursor)
                .then()
                .body("items", empty())
                .body("next", equalTo(follower.cursor));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"after=7", "after=yesterday", "after=99999999999999999999-0123456789ab", "size=0", "size=1001"})
    void aMalformedParameterIsRefusedByName(String parameter) {
        anonymous()
                .get("/changes?" + parameter)
                .then()
                .statusCode(400)
                .body("errors.field", hasItem(parameter.replaceFirst("=.*", "")));
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 1, 1_000_000})
    void aCursorThatWasNeverHandedOutIsRefused(long shift) {
        Cursor last = Cursor.parse(follower.cursor);
        anonymous()
                .get("/changes?after=" + new Cursor(last.position() + shift, last.mark()).text())
                .then()
                .statusCode(409)
                .body("detail", containsString("Start again"));
    }

    private Void writeAtRandom(List<Panel> panels, int seed) {
        var random = new Random(seed);
        for (int round = 0; round < 15; round++) {
            List<String> note = List.of("Writer " + seed + ", round " + round);
            List<Panel> batch = panels.stream()
                    .filter(panel -> random.nextInt(3) == 0)
                    .map(panel -> panel.toBuilder().notes(note).build())
                    .toList();
            writer.saveAll(batch, CHANGE);
        }
        return null;
    }

    private static List<FeedItem> follow(Follower client, int size, CompletableFuture<?> writing) {
        var seen = new ArrayList<FeedItem>();
        boolean last;
        do {
            last = writing.isDone();
            seen.addAll(client.catchUp(size));
        } while (!last);
        return seen;
    }

    private static <T> CompletableFuture<T> inThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    private static Panel newPanel() {
        return StoredForm.of(Panel.builder("Test", Api.uniqueModel()).build());
    }

    private static FeedItem created(Panel panel) {
        return new FeedItem(panel.id(), 1, false);
    }
}
