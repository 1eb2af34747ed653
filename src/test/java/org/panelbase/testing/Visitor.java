package org.panelbase.testing;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A browser without an engine: it keeps its cookies and sends forms with their token. It follows no redirect. */
public final class Visitor {
    private static final String CSRF = "csrf-token";

    private final Supplier<RequestSpecification> site;
    private final Map<String, String> cookies;

    /** Of the application under {@code @QuarkusTest}. */
    public Visitor() {
        this(RestAssured::given);
    }

    public Visitor(Supplier<RequestSpecification> site) {
        this(site, new HashMap<>());
        get("/login");
    }

    private Visitor(Supplier<RequestSpecification> site, Map<String, String> cookies) {
        this.site = site;
        this.cookies = cookies;
    }

    /** With a copy of the cookies, as a load balancer would send them to another instance. */
    public Visitor at(Supplier<RequestSpecification> otherSite) {
        return new Visitor(otherSite, new HashMap<>(cookies));
    }

    public Visitor signedIn(String name, String password) {
        post("/login", Map.of("name", name, "password", password)).then().statusCode(303);
        return this;
    }

    public Response get(String path) {
        return keepCookies(request().get(path));
    }

    public Response post(String path, Map<String, String> fields) {
        return keepCookies(form().formParams(fields).post(path));
    }

    /** With the cookies, but without the token. */
    public RequestSpecification request() {
        return site.get().cookies(cookies).redirects().follow(false);
    }

    public RequestSpecification form() {
        return request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam(CSRF, cookies.get(CSRF));
    }

    public RequestSpecification multipartForm() {
        return request().multiPart(CSRF, cookies.get(CSRF));
    }

    private Response keepCookies(Response response) {
        cookies.putAll(response.cookies());
        return response;
    }
}
