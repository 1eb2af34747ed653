package org.panelbase.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.security.jpa.Password;
import io.quarkus.security.jpa.Roles;
import io.quarkus.security.jpa.UserDefinition;
import io.quarkus.security.jpa.Username;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "account")
@UserDefinition
public class Account extends PanacheEntityBase {
    @Id
    @Username
    public String name;

    @Password
    public String password;

    @Roles
    public String roles;
}
