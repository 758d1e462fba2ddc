package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What the server does between {@code initialize} and {@code shutdown}. Called on the thread that reads messages. */
final class Session implements AutoCloseable {
    private final Profile profile;
    private final LanguageClient client;
    private final Drafts drafts;
    private final CodeActions codeActions;
    private CompletableFuture<?> lastAnswer = CompletableFuture.completedFuture(null);

    Session(Checker checker, Profile profile, LanguageClient client, InitializeParams editor) {
        this.profile = profile;
        this.client = client;
        drafts = new Drafts(checker, client);
        codeActions = new CodeActions(checker, Assumed.of(profile), client,
                Optional.ofNullable(editor.getCapabilities()).map(ClientCapabilities::getWorkspace)
                        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                        .map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false));
    }

    static InitializeResult capabilities(String version) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCodeActionProvider(new CodeActionOptions(CodeActions.KINDS));
        capabilities.setHoverProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("\"", "'", "/")));
        return new InitializeResult(capabilities, new ServerInfo("tsmlcheck", version));
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    static String explain(Throwable fault) {
        return fault instanceof OutOfMemoryError
                ? "Java ran out of memory; give it more, for example with JAVA_OPTS=-Xmx4g."
                : "It was stopped by an unexpected fault: " + fault + ".";
    }

    /** Any other notification is one that the protocol lets a server ignore. */
    void notice(@Nullable Object parameters) {
        if (parameters instanceof DidOpenTextDocumentParams opened) {
            TextDocumentItem item = opened.getTextDocument();
            drafts.opened(new Draft(item.getUri(), item.getVersion(), new Buffer(item.getText())));
        } else if (parameters instanceof DidChangeTextDocumentParams changes) {
            drafts.latest(changes.getTextDocument().getUri()).ifPresent(draft -> change(draft, changes));
        } else if (parameters instanceof DidCloseTextDocumentParams closed) {
            drafts.closed(closed.getTextDocument().getUri());
        } else if (parameters instanceof InitializedParams
                && profile.value(OptionKey.RESOLVE_LINKS).map(Boolean::valueOf).orElse(false)) {
            client.showMessage(new MessageParams(MessageType.Info,
                    "tsmlcheck does not resolve links as you type; 'tsmlcheck validate' does."));
        }
    }

    CompletableFuture<?> answer(String method, @Nullable Object parameters) {
        return switch (method) {
            case "textDocument/codeAction" -> codeActions(given(parameters, CodeActionParams.class));
            case "textDocument/hover" -> {
                HoverParams hover = given(parameters, HoverParams.class);
                yield CompletableFuture.completedFuture(drafts.latest(hover.getTextDocument().getUri())
                        .flatMap(draft -> Hovers.at(draft.buffer(), hover.getPosition(), profile)).orElse(null));
            }
            case "textDocument/completion" -> {
                CompletionParams completion = given(parameters, CompletionParams.class);
                yield CompletableFuture.completedFuture(drafts.latest(completion.getTextDocument().getUri())
                        .map(draft -> Completions.at(draft.buffer(), completion.getPosition())).orElse(null));
            }
            default -> throw refusal(ResponseErrorCode.MethodNotFound, "tsmlcheck does not offer " + method + ".");
        };
    }

    static <T> T given(@Nullable Object parameters, Class<T> type) {
        if (!type.isInstance(parameters)) {
            throw refusal(ResponseErrorCode.InvalidParams, "The request lacks its parameters.");
        }
        return type.cast(parameters);
    }

    /** Waits for the answers that are still owed, but not for a check that nobody asked for. */
    void finishAnswers() {
        if (!lastAnswer.isDone()) {
            drafts.inTurn(() -> true).join();
        }
    }

    @Override
    public void close() {
        drafts.close();
    }

    private void change(Draft draft, DidChangeTextDocumentParams changes) {
        Buffer buffer = draft.buffer();
        for (TextDocumentContentChangeEvent change : changes.getContentChanges()) {
            buffer = buffer.changed(change);
        }
        Integer version = changes.getTextDocument().getVersion();
        drafts.changed(new Draft(draft.uri(), version == null ? draft.version() + 1 : version, buffer));
    }

    private CompletableFuture<List<CodeAction>> codeActions(CodeActionParams request) {
        CompletableFuture<List<CodeAction>> answer = drafts.latest(request.getTextDocument().getUri())
                .map(draft -> drafts.inTurn(() -> {
                    requireLatest(draft);
                    List<CodeAction> actions = codeActions.of(draft, request);
                    requireLatest(draft);
                    return actions;
                })).orElse(CompletableFuture.completedFuture(List.of()));
        lastAnswer = lastAnswer.isDone() ? answer : CompletableFuture.allOf(lastAnswer, answer);
        return answer;
    }

    private void requireLatest(Draft draft) {
        if (!drafts.isLatest(draft)) {
            throw refusal(ResponseErrorCode.ContentModified, "The document has changed.");
        }
    }
}
