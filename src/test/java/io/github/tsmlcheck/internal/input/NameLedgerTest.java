package io.github.tsmlcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import org.junit.jupiter.api.Test;

class NameLedgerTest {
    private final NamePool pool = new NamePool();
    private final NameLedger ledger = new NameLedger(pool, 1_000_000);

    private void read(String stem, int names) throws UnreadableDocumentException {
        NameLedger.Account document = ledger.new Account();
        for (int n = 0; n < names; n++) {
            document.name(NamespaceUri.NULL, stem + n);
        }
    }

    @Test
    void aNameCostsOnlyOnce() throws Exception {
        read("a", 1000);
        int used = ledger.percentUsed();
        read("a", 1000);

        assertThat(ledger.percentUsed()).isPositive().isEqualTo(used);
    }

    @Test
    void documentsFullOfNewNamesLeaveHalfTheRoomToOthers() throws Exception {
        assertThatThrownBy(() -> read("a", 20_000)).hasMessageContaining("no room left");

        assertThat(ledger.percentUsed()).isBetween(49, 50);
        assertThat(pool.getFingerprint(NamespaceUri.NULL, "a19999")).isNegative();
        read("b", 150);
    }

    @Test
    void whenItIsFullKnownNamesAreStillRead() throws Exception {
        read("known", 100);
        ledger.new Account().namespace("urn:known");
        assertThatThrownBy(() -> {
            for (int n = 0; n < 10_000; n++) {
                ledger.new Account().namespace("urn:new:" + n);
            }
        }).isInstanceOf(UnreadableDocumentException.class);

        assertThat(ledger.percentUsed()).isBetween(99, 100);
        read("known", 100);
        assertThat(ledger.new Account().namespace("urn:known")).isSameAs(NamespaceUri.of("urn:known"));
        assertThatThrownBy(() -> read("another", 2)).isInstanceOf(UnreadableDocumentException.class);
    }
}
