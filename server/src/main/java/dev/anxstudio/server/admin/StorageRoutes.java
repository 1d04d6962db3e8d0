package dev.anxstudio.server.admin;

import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.media.StorageQuota;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Storage by person, and quotas. */
public record StorageRoutes(StorageQuota quota, PersonStore people) {
    record StorageReply(
            @Description("In bytes, for those without a quota of their own; null for no limit") @Nullable
            Long defaultQuota,

            List<StorageQuota.StorageUse> people) {}

    record QuotaRequest(long bytes) {}

    public void addTo(RouteRegistry routes) {
        routes.get(
                        "/api/admin/storage",
                        Access.ADMINISTRATOR,
                        "What each account stores and may store, the largest first")
                .answers(200, StorageReply.class)
                .to(call -> new StorageReply(quota.defaultBytes(), quota.all()));
        routes.put("/api/admin/quota", Access.ADMINISTRATOR, "Set the default quota")
                .takes(QuotaRequest.class)
                .answersNothing()
                .to(call -> quota.setDefault(call.body(QuotaRequest.class).bytes()));
        routes.delete("/api/admin/quota", Access.ADMINISTRATOR, "Lift the default quota")
                .answersNothing()
                .to(call -> quota.setDefault(null));
        routes.put("/api/users/{user}/quota", Access.ADMINISTRATOR, "Give an account a quota of its own")
                .takes(QuotaRequest.class)
                .answersNothing()
                .to(call ->
                        quota.set(account(call), call.body(QuotaRequest.class).bytes()));
        routes.delete("/api/users/{user}/quota", Access.ADMINISTRATOR, "Make the default quota hold for an account")
                .answersNothing()
                .to(call -> quota.set(account(call), null));
    }

    private String account(Call call) {
        return people.account(call.path("user")).id();
    }
}
