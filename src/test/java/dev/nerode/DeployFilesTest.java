package dev.nerode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.HashingQueue;
import dev.nerode.server.account.KeycloakPages;
import dev.nerode.server.web.ForgeryGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the files in deploy/ to each other and to the server. No test runs the Compose or the Kubernetes file. */
class DeployFilesTest {
    private static final String PROPERTIES = "src/main/resources/application.properties";
    private static final String KUBERNETES = "deploy/kubernetes/nerode.yaml";

    /** The value on the first line that sets {@code name}, in nginx's syntax or that of a properties file. */
    private static String setting(String file, String name) throws IOException {
        Matcher line = Pattern.compile("(?m)^ *" + Pattern.quote(name) + "[ =]([^;\n]+)")
                .matcher(Files.readString(Path.of(file)));
        assertThat(line.find()).as("%s sets %s", file, name).isTrue();
        return line.group(1);
    }

    /** The documents of a YAML file, by their {@code kind}. */
    private static Map<String, JsonNode> documents(String file) throws IOException {
        Map<String, JsonNode> byKind = new HashMap<>();
        for (Object document :
                new Load(LoadSettings.builder().build()).loadAllFromString(Files.readString(Path.of(file)))) {
            JsonNode tree = new ObjectMapper().valueToTree(document);
            byKind.put(tree.path("kind").asText(), tree);
        }
        return byKind;
    }

    private static String annotation(String name) throws IOException {
        return documents(KUBERNETES)
                .get("Ingress")
                .at("/metadata/annotations")
                .required("nginx.ingress.kubernetes.io/" + name)
                .textValue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"deploy/nginx.conf", "deploy/nginx-keycloak.conf"})
    void nginxAndTheIngressHaveTheSameSizes(String nginx) throws IOException {
        assertThat(annotation("proxy-body-size")).isEqualTo(setting(nginx, "client_max_body_size"));
        assertThat(annotation("proxy-buffer-size")).isEqualTo(setting(nginx, "proxy_buffer_size"));
        assertThat(annotation("proxy-buffers-number") + " " + annotation("proxy-buffer-size"))
                .isEqualTo(setting(nginx, "proxy_buffers"));
        assertThat(annotation("proxy-busy-buffers-size")).isEqualTo(setting(nginx, "proxy_busy_buffers_size"));
        assertThat(Files.readString(Path.of(KUBERNETES)))
                .contains("large-client-header-buffers: " + setting(nginx, "large_client_header_buffers") + "\n");
    }

    @Test
    void nginxTakesTheBodiesAndAddressesThatNerodeDoes() throws IOException {
        assertThat(setting("deploy/nginx.conf", "client_max_body_size"))
                .isEqualToIgnoringCase(setting(PROPERTIES, "quarkus.http.limits.max-body-size"));
        int longestLine = Integer.parseInt(setting(PROPERTIES, "quarkus.http.limits.max-initial-line-length"));
        assertThat(setting("deploy/nginx.conf", "large_client_header_buffers"))
                .endsWith(" " + longestLine / 1024 + "k");
    }

    @Test
    void theProxiesWaitLongerThanASignInCan() throws IOException {
        String seconds = annotation("proxy-read-timeout");
        assertThat(setting("deploy/nginx.conf", "proxy_read_timeout")).isEqualTo(seconds + "s");
        assertThat(Long.parseLong(seconds)).isGreaterThan(HashingQueue.LONGEST_WAIT.toSeconds());
    }

    @Test
    void inKubernetesNerodeTrustsTheIngressAndNoOtherPodReachesIt() throws IOException {
        Map<String, JsonNode> objects = documents(KUBERNETES);
        JsonNode pod = objects.get("Deployment").at("/spec/template");
        JsonNode variable = pod.at("/spec/containers/0/env/0");
        assertThat(variable.path("name").asText()).isEqualTo("NERODE_PROXIES");
        assertThat(variable.path("value").asText()).matches("[\\d.]+/[1-9]\\d?");
        JsonNode policy = objects.get("NetworkPolicy").path("spec");
        assertThat(policy.at("/podSelector/matchLabels")).isEqualTo(pod.at("/metadata/labels"));
        assertThat(policy.path("ingress")).hasSize(1);
        assertThat(policy.at("/ingress/0/from")).hasSize(1);
        assertThat(policy.at("/ingress/0/from/0/namespaceSelector/matchLabels")).isNotEmpty();
    }

    @Test
    void inKubernetesNodesOfTwoReleasesNeverRunTogether() throws IOException {
        assertThat(documents(KUBERNETES)
                        .get("Deployment")
                        .at("/spec/strategy/type")
                        .asText())
                .isEqualTo("Recreate");
    }

    @Test
    void inComposeOnlyTheHostsProxyReachesTheServersAndBothTrustIt() throws IOException {
        JsonNode services = documents("deploy/compose.yaml").get("").path("services");
        Map<String, String> proxies = Map.of("nerode", "deploy/nginx.conf", "keycloak", "deploy/nginx-keycloak.conf");
        for (Map.Entry<String, String> proxy : proxies.entrySet()) {
            JsonNode ports = services.path(proxy.getKey()).path("ports");
            assertThat(ports).hasSize(1);
            assertThat("http://" + ports.path(0).asText())
                    .startsWith("http://127.0.0.1:")
                    .isEqualTo(setting(proxy.getValue(), "proxy_pass") + ":8080");
        }
        assertThat(services.at("/keycloak/environment/KC_PROXY_TRUSTED_ADDRESSES")
                        .asText())
                .isNotEmpty()
                .isEqualTo(services.at("/nerode/environment/NERODE_PROXIES").asText());
    }

    @Test
    void theRealmNamesNerodesRoutes() throws IOException {
        JsonNode client = Json.parse(Files.readString(Path.of("deploy/keycloak/nerode-realm.json")))
                .at("/clients/0");
        assertThat(client.at("/redirectUris/0").asText()).isEqualTo(KeycloakPages.PATH);
        assertThat(client.at("/attributes/backchannel.logout.url").asText())
                .isEqualTo(client.path("rootUrl").asText() + ForgeryGuard.BACK_CHANNEL_LOGOUT);
    }
}
