package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.Detail;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** The connection to one editor, and the order that the protocol gives to its start and end. */
public final class Server {
    private final Profile profile;
    private final String version;
    private final Checker checker;
    private final RemoteEndpoint editor;
    private final StreamMessageProducer messages;
    private @Nullable Session session;
    private boolean shutDown;

    /** Throws IllegalArgumentException, with a message for the user, if the profile cannot be used. */
    public Server(InputStream in, OutputStream out, Profile profile, String version) {
        this.profile = profile;
        this.version = version;
        // To resolve links would be to fetch each half-typed address.
        checker = new CheckOptions().profile(profile).resolveLinks(false).detail(Detail.SOURCE_LINES).build();
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        editor = new RemoteEndpoint(new StreamMessageConsumer(out, json), new Lifecycle(), Server::error);
        messages = new WholeMessages(in, json, editor);
    }

    /** Serves until the editor says {@code exit} or goes away, and tells whether it had asked for a shutdown. */
    public boolean serve() {
        MessageConsumer validating = new ReflectiveMessageValidator(editor);
        try {
            // An editor is not turned away for a flaw in its account of capabilities that we never use.
            messages.listen(message -> (session == null ? editor : validating).consume(message));
        } finally {
            if (session != null) {
                session.close();
            }
        }
        return shutDown;
    }

    private static ResponseError error(Throwable thrown) {
        Throwable cause = thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause()
                : thrown;
        return cause instanceof ResponseErrorException refusal ? refusal.getResponseError()
                : new ResponseError(ResponseErrorCode.InternalError, Session.explain(cause), null);
    }

    /** LSP4J stops reading a message at a fault in its JSON, and would take the rest for the next one's headers. */
    private static final class WholeMessages extends StreamMessageProducer {
        WholeMessages(InputStream in, MessageJsonHandler json, RemoteEndpoint editor) {
            super(in, json, editor);
        }

        @Override
        protected boolean handleMessage(InputStream in, Headers headers) throws IOException {
            byte[] message = in.readNBytes(headers.contentLength);
            return message.length == headers.contentLength
                    && super.handleMessage(new ByteArrayInputStream(message), headers);
        }
    }

    private final class Lifecycle implements Endpoint {
        @Override
        public CompletableFuture<?> request(String method, @Nullable Object parameters) {
            if (session == null) {
                return initialize(method, parameters);
            }
            if (shutDown || method.equals("initialize")) {
                throw Session.refusal(ResponseErrorCode.InvalidRequest,
                        shutDown ? "The server has been shut down." : "The server is already initialized.");
            }
            if (!method.equals("shutdown")) {
                return session.answer(method, parameters);
            }
            shutDown = true;
            session.finishAnswers();
            session.close();
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void notify(String method, @Nullable Object parameters) {
            if (method.equals("exit")) {
                messages.close();
            } else if (session != null && !shutDown) {
                session.notice(parameters);
            }
        }

        private CompletableFuture<?> initialize(String method, @Nullable Object parameters) {
            if (!method.equals("initialize")) {
                throw Session.refusal(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
            }
            session = new Session(checker, profile, ServiceEndpoints.toServiceObject(editor, LanguageClient.class),
                    Session.given(parameters, InitializeParams.class));
            return CompletableFuture.completedFuture(Session.capabilities(version));
        }
    }
}
