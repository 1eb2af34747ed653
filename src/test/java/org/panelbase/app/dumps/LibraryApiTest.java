package org.panelbase.app.dumps;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;
import org.panelbase.edid.export.EdidFormat;
import org.panelbase.testing.Api;

@QuarkusTest
class LibraryApiTest {
    private static final String IMPORTS = "/edid/library/imports";

    @Inject
    LibraryModels models;

    @Test
    void keepsEachBuiltInPanelOnceWithoutItsSerialNumber() throws InterruptedException {
        byte[] unit =
                panel("QA140LIB-N10").set(12, "efbeadde").text(1, 0xFF, "SN-1").bytes();
        byte[] broken = Arrays.copyOf(unit, 100);
        byte[] zip = Zips.of(List.of(
                ("edid-decode (hex):\n\n" + new String(EdidFormat.HEX.write(unit), UTF_8) + "\n-----\nBlock 0")
                        .getBytes(UTF_8),
                panel("QA140LIB-N10")
                        .set(12, "01020304 0520")
                        .text(1, 0xFF, "SN-2")
                        .bytes(),
                panel("QA270LIB-TV").set(21, "3c22").bytes(),
                broken,
                "# Read me".getBytes(UTF_8)));

        JsonPath first = imported(zip, false);

        assertThat(first.getMap("counts"))
                .isEqualTo(Map.of("files", 5, "added", 1, "duplicates", 1, "external", 1, "unusable", 2));
        assertThat(imported(zip, false).getInt("counts.added")).isZero();
        assertThat(imported(zip, true).getInt("counts.added")).isOne();
        String id = Api.anonymous()
                .get("/edid/library?q=qa140-lib 1920x1080")
                .then()
                .body("total", equalTo(1))
                .body("items[0].notice", equalTo("EDID only, no datasheet"))
                .body("items[0].licence", equalTo("CC0"))
                .body("items[0].hex", not(containsString("efbeadde")))
                .extract()
                .path("items[0].id");
        Api.anonymous()
                .body(unit)
                .post("/edid/validate")
                .then()
                .body("edids[0].matches", empty())
                .body("edids[0].libraryMatches.by", contains("bytes", "id"))
                .body("edids[0].libraryMatches[0].id", equalTo(id));
        Api.anonymous().get("/panels?q=qa140lib").then().body("total", equalTo(0));

        String record = Api.anonymous().get("/edid/library/{id}/panel", id).asString();
        Api.admin()
                .body(record.getBytes(UTF_8))
                .put("/panels/exp-qa140lib-n10")
                .then()
                .statusCode(201);

        Api.admin().delete(IMPORTS + "/" + first.getString("id")).then().statusCode(204);
        Api.anonymous().get("/edid/library/{id}", id).then().statusCode(404);
    }

    @Test
    void findsModelsByTheirExactNamesAndByTypedText() throws InterruptedException {
        imported(
                Zips.of(List.of(
                        panel("QA140MOD-N10").bytes(),
                        panel("QA140MOD-N10").set(10, "b27e").bytes(),
                        panel("QA140MOD-N11").bytes())),
                false);

        Map<String, List<LibraryModel>> found = models.exactly(List.of("AU Optronics qa140mod n10", "QA140MOD-N1"));

        assertThat(found.get("QA140MOD-N1")).isEmpty();
        assertThat(found.get("AU Optronics qa140mod n10")).singleElement().satisfies(model -> {
            assertThat(model.model()).isEqualTo("QA140MOD-N10");
            assertThat(model.dumps()).isEqualTo(2);
            assertThat(model.figures().resolution()).isEqualTo("1920 × 1080");
        });
        assertThat(models.best("qa140mod", 5))
                .extracting(LibraryModel::model)
                .containsExactly("QA140MOD-N10", "QA140MOD-N11");
        for (String label : List.of("QA140MOD-N11 V8.1", "Innolux QA140MOD-N11 Rev.C1")) {
            Api.anonymous()
                    .queryParam("q", label)
                    .get("/edid/library")
                    .then()
                    .body("items.name", contains("EXP QA140MOD-N11"));
        }
    }

    @Test
    void refusesWhatItCannotImport() {
        byte[] zip = Zips.of(List.of(panel("QA140BAD").bytes()));

        submit(Api.anonymous(), zip).then().statusCode(401);
        submit(Api.admin(), "not a zip".getBytes(UTF_8))
                .then()
                .statusCode(422)
                .body("detail", containsString("not a zip"));
        submit(Api.admin(), Arrays.copyOf(zip, zip.length - 40))
                .then()
                .statusCode(422)
                .body("detail", containsString("cut off"));
        Api.admin()
                .body(zip)
                .post(IMPORTS + "?source=Bench")
                .then()
                .statusCode(422)
                .body("errors[0].field", equalTo("licence"));
    }

    @Test
    void aZipThatIsDamagedInsideFailsWithItsCause() throws InterruptedException {
        byte[] zip = Zips.of("a/", List.of(panel("QA140BAD").bytes()));
        Arrays.fill(zip, 32, 60, (byte) 0xFF);

        JsonPath job = imported(zip, false);

        assertThat(job.getString("state")).isEqualTo("failed");
        assertThat(job.getString("failure")).contains("damaged");
    }

    private static SampleEdid panel(String name) {
        return SampleEdid.panel().set(10, "b17e").text(3, 0xFE, name);
    }

    private static Response submit(RequestSpecification as, byte[] zip) {
        return as.queryParam("source", "Bench")
                .queryParam("licence", "CC0")
                .body(zip)
                .post(IMPORTS);
    }

    private static JsonPath imported(byte[] zip, boolean allDisplays) throws InterruptedException {
        String progress = submit(Api.admin().queryParam("allDisplays", allDisplays), zip)
                .then()
                .statusCode(202)
                .extract()
                .header("Location");
        for (int polls = 0; polls < 600; polls++) {
            JsonPath job = given().get(progress).jsonPath();
            if (Set.of("done", "failed").contains(job.getString("state"))) {
                return job;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("The import did not end");
    }
}
