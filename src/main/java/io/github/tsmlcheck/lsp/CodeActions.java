package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Offers repairs. They come from the findings of the latest text, never from the diagnostics that the editor sends
 * back, which may be those of an earlier one.
 *
 * @param versioned whether the editor can refuse an edit that was made for another version
 */
record CodeActions(Checker checker, Assumed assumed, LanguageClient client, boolean versioned) {
    static final List<String> KINDS = List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll);

    List<CodeAction> of(Draft draft, CodeActionParams request) {
        Draft.Checked checked = draft.checked(checker);
        CodeActionContext context = request.getContext();
        List<CodeAction> actions = new ArrayList<>();
        if (wants(context, CodeActionKind.QuickFix)) {
            Span selection = draft.buffer().span(request.getRange());
            for (Diagnostics.Shown shown : checked.shown()) {
                Suggestions.Repair repair = checked.repairs().get(shown.finding());
                if (repair != null && isChosen(shown, selection, context)) {
                    CodeAction action = action(repair.title(), CodeActionKind.QuickFix, draft, repair.splices());
                    action.setDiagnostics(List.of(shown.diagnostic()));
                    actions.add(action);
                }
            }
        }
        // Some editors ask at every move of the cursor, which is too often to run fix.
        boolean idle = context.getTriggerKind() == CodeActionTriggerKind.Automatic && context.getOnly() == null;
        if (checked.fixable() && !idle && wants(context, CodeActionKind.SourceFixAll)) {
            List<Splice> fixes = safeFixes(draft);
            if (!fixes.isEmpty()) {
                actions.add(action("Apply all safe fixes", CodeActionKind.SourceFixAll, draft, fixes));
            }
        }
        return actions;
    }

    /** Neovim gives the place of the cursor, and the diagnostics of its whole line. */
    private static boolean isChosen(Diagnostics.Shown shown, Span selection, CodeActionContext context) {
        return shown.span().touches(selection) || context.getDiagnostics().stream().anyMatch(sent ->
                shown.diagnostic().getRange().equals(sent.getRange())
                        && shown.diagnostic().getCode().equals(sent.getCode()));
    }

    private static boolean wants(CodeActionContext context, String kind) {
        return context.getOnly() == null || context.getOnly().isEmpty()
                || context.getOnly().stream().anyMatch(only -> (kind + ".").startsWith(only + "."));
    }

    private List<Splice> safeFixes(Draft draft) {
        try {
            return draft.safeFixes(assumed);
        } catch (IOException | IllegalArgumentException e) {
            client.showMessage(new MessageParams(MessageType.Warning,
                    "tsmlcheck cannot apply the safe fixes. " + e.getMessage()));
            return List.of();
        }
    }

    private CodeAction action(String title, String kind, Draft draft, List<Splice> splices) {
        List<TextEdit> edits = splices.stream().map(draft.buffer()::edit).toList();
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setEdit(!versioned ? new WorkspaceEdit(Map.of(draft.uri(), edits)) : new WorkspaceEdit(List.of(
                Either.forLeft(new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(draft.uri(), draft.version()), edits)))));
        return action;
    }
}
