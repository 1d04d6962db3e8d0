package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.OmitIfNull;
import org.jspecify.annotations.Nullable;

/** A one-time link, as an administrator sees it. */
record InvitationReply(
        String id,
        InvitationStore.Kind kind,
        String label,
        long expires,

        @Description("Shown only once, when the link is made") @OmitIfNull @Nullable
        String url) {
    static InvitationReply of(InvitationStore.Invitation invitation, @Nullable String url) {
        return new InvitationReply(invitation.id(), invitation.kind(), invitation.label(), invitation.expires(), url);
    }

    static InvitationReply of(InvitationStore.Issued issued) {
        return of(issued.invitation(), issued.url());
    }
}
