package io.github.tsmlcheck.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.findings.Policy;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What happens in the middle of a check, which these tests hold there. */
@Timeout(120)
class DraftsTest {
    private final BlockingQueue<Object> sent = new LinkedBlockingQueue<>();
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore allowed = new Semaphore(0);
    private final Policy.Adviser holding = (id, node, wording) -> {
        begun.release();
        allowed.acquireUninterruptibly();
        return wording;
    };

    @Test
    void aCheckThatAChangeOvertakesIsNotPublished() throws InterruptedException {
        try (Drafts drafts = drafts(holding)) {
            drafts.opened(draft("a", 1, "cumec"));
            begun.acquire();
            drafts.changed(draft("a", 2, "m3/s"));
            allowed.release();

            assertThat(sent.take()).isEqualTo(new PublishDiagnosticsParams("a", List.of(), 2));
        }
    }

    @Test
    void norIsOneOfADocumentThatIsClosedMeanwhileAndOthersGoOn() throws InterruptedException {
        try (Drafts drafts = drafts(holding)) {
            drafts.opened(draft("a", 1, "cumec"));
            begun.acquire();
            drafts.opened(draft("b", 7, "m"));
            drafts.closed("a");
            allowed.release();

            assertThat(List.of(sent.take(), sent.take())).containsExactly(
                    new PublishDiagnosticsParams("b", List.of(), 7), new PublishDiagnosticsParams("a", List.of()));
        }
    }

    @Test
    void aCheckThatBreaksIsReportedAndLeavesNothingStale() throws InterruptedException {
        try (Drafts drafts = drafts((id, node, wording) -> {
            throw new InternalError();
        })) {
            drafts.opened(draft("a", 1, "cumec"));

            assertThat(((MessageParams) sent.take()).getMessage()).startsWith("tsmlcheck did not check a.");
            assertThat(sent.take()).isEqualTo(new PublishDiagnosticsParams("a", List.of(), 1));
        }
    }

    private Drafts drafts(Policy.Adviser adviser) {
        return new Drafts(new CheckOptions().adviser(adviser).build(), (LanguageClient) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LanguageClient.class},
                (client, method, arguments) -> sent.add(arguments[0])));
    }

    private static Draft draft(String uri, int version, String unit) {
        return new Draft(uri, version, new Buffer(Editor.inUnit(unit)));
    }
}
